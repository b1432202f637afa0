export type { ScenarioOptions } from './history.js';
export { type Decision, type Scenario, scenario } from './scenario.js';
export { type ViewScenario, viewScenario } from './view-scenario.js';
