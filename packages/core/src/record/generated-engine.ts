import { caught } from '../validation/failure.js';
import { equal } from '../values/equal.js';
import type { Engine, Plan } from './plan.js';

let enabled = true;

/** Settings for the records that are declared from now on. */
export function configure(settings: {
  /** False keeps Annal from ever trying `new Function`, which a content security policy would report. */
  readonly codeGeneration: boolean;
}): void {
  enabled = settings.codeGeneration;
}

/**
 * The looping engine, unrolled for one record, so that the JavaScript engine sees one shape at each site. It holds no
 * check of its own. Names enter the source only as JSON string literals. Undefined where code generation is off.
 */
export function generatedEngine(plan: Plan): Engine | undefined {
  if (!enabled) return undefined;
  const each = (write: (key: string, i: number) => string, separator = ''): string =>
    plan.keys.map((key, i) => write(JSON.stringify(key), i)).join(separator);
  const values = `[${each((_, i) => `v${i},`)}]`;
  const same = (other: string): string =>
    each(
      (key, i) =>
        `&&(this[${key}]===${other}[${key}]${plan.codecs[i]?.primitive ? '' : `||equal(this[${key}],${other}[${key}])`})`,
    );

  const source = [
    '"use strict";const {binding,compact,fail,codecs}=plan,own=Object.prototype.hasOwnProperty;',
    each((_, i) => `const p${i}=codecs[${i}].parse,e${i}=codecs[${i}].encode;`),
    'class Base{#built;',
    'static is(v){return typeof v=="object"&&v!==null&&#built in v}',
    'constructor(input,base,tag){',
    'if(input?.constructor!==Object)input=plan.fieldsOf(input);',
    `const old=base!==undefined&&is(base);let unknown${each((_, i) => `,v${i}`)};`,
    `if(old){${each((key, i) => `v${i}=base[${key}];`)}}`,
    'for(const key in input)if(own.call(input,key))switch(key){',
    each((key, i) => `case ${key}:v${i}=input[key];break;`),
    'default:if(key!==tag)(unknown??=[]).push(key)}',
    each((key, i) => `v${i}=old&&v${i}===base[${key}]?base[${key}]:p${i}(v${i});`),
    `if(unknown${each((_, i) => `||typeof v${i}=="function"`)})plan.reject(${values},unknown);`,
    plan.compact
      ? `const more=compact({${each((key, i) => `${key}:v${i},`)}},fail);if(more)${values}=plan.replace(${values},more);`
      : '',
    each((key, i) => `this[${key}]=v${i};`),
    'if(new.target===binding.vetted)Object.freeze(this);else plan.admit(this,new.target,base)}',
    'with(changes){if(!is(this))return plan.copyOther(this,changes);',
    `const next=new binding.Class(changes,this);return true${same('next')}?this:next}`,
    `equals(other){return other instanceof Base${same('other')}}}`,
    'const {is}=Base;return {Base,is,',
    'parse(input,tag){if(is(input))return input;if(input?.constructor!==Object)return plan.parseOther(input,tag);',
    'try{return new binding.Class(input,undefined,tag)}catch(error){return caught(error)}},',
    `encode(record,redact,tag){const json={};if(tag!==undefined)json[tag]=${JSON.stringify(plan.name)};`,
    each((key, i) => `if(record[${key}]!==undefined)json[${key}]=e${i}(record[${key}],redact);`),
    'return json}}',
  ];

  let build: (...parts: unknown[]) => Engine;
  try {
    build = new Function('plan', 'equal', 'caught', source.join('')) as typeof build;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    enabled = false;
    return undefined;
  }
  return build(plan, equal, caught);
}
