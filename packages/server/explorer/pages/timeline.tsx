import { useState } from 'preact/hooks';
import { asFailure, call, type Loaded } from '../api/client.js';
import { useLive } from '../api/use-live.js';
import { useLoad } from '../api/use-load.js';
import type { Aggregate, Command } from '../domain/domain.js';
import { CommandBar, closeForm } from '../forms/command-bar.js';
import { CommandForm } from '../forms/command-form.js';
import type { Accepted } from '../forms/send.js';
import { linkTo, type Route } from '../shell/links.js';
import { amend } from '../shell/router.js';
import { Header } from '../ui/header.js';
import { Await, Empty } from '../ui/notices.js';
import { leavesOf, own, treeOf } from '../values/tree.js';
import { labelOf } from '../values/words.js';
import { History } from './history.js';

/** One aggregate: its history, and the commands that can add to it. */
export function TimelinePage({ aggregate, id, query }: { aggregate: Aggregate; id: string; query: Route['query'] }) {
  const { name } = aggregate;
  const live = useLive({ aggregate: name, id });
  const load = useLoad(id, (signal) => call<Loaded>(['api', name, id], { signal }).catch(noneIfMissing), live.revision);
  const [news, setNews] = useState('');
  const command = aggregate.commands.find(({ path }) => path === query.command);

  function accepted(sent: Command, { events }: Accepted): void {
    const outcome = events.length ? `stored ${events.map(({ type }) => type).join(', ')}` : 'changed nothing';
    setNews(`${labelOf(sent.name)} was accepted, and ${outcome}.`);
    amend({ version: undefined });
    closeForm(sent);
    load.reload();
  }

  const above = <a href={linkTo(['aggregates', name])}>{labelOf(name)}</a>;
  return (
    <>
      <Header above={above} title={id} status={live.status}>
        <a class="button" href={linkTo(['log'], { aggregate: name, id })}>
          Show in the log
        </a>
      </Header>
      <CommandBar aggregate={aggregate} open={command} label="Commands" />
      <p class="news" role="status">
        {!command && !query.version && news}
      </p>
      <div class="beside">
        {command && !load.pending && (
          <CommandForm
            key={command.path}
            aggregate={name}
            id={id}
            command={command}
            currency={load.value ? soleCurrency(aggregate, load.value) : undefined}
            onAccepted={(result) => accepted(command, result)}
            onClose={() => {
              setNews('');
              closeForm(command);
            }}
          />
        )}
        <Await load={load}>
          {(latest) =>
            latest ? (
              <History aggregate={aggregate} latest={latest} asked={query.version} />
            ) : (
              <Empty title="Nothing has happened to this id">
                <p>Check its spelling, or send it a command to begin its history.</p>
              </Empty>
            )
          }
        </Await>
      </div>
    </>
  );
}

function noneIfMissing(error: unknown): null {
  if (asFailure(error).code === 'not-found') return null;
  throw error;
}

/** If all of a state's money is in one currency, a command's probably is too. */
function soleCurrency(aggregate: Aggregate, { state }: Loaded): string | undefined {
  const amounts = leavesOf(treeOf(aggregate.state, state)).filter(({ kind }) => kind === 'money');
  const [only, another] = new Set(amounts.map(({ json }) => String(own(json, 'currency'))));
  return another ? undefined : only;
}
