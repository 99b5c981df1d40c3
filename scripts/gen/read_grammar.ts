/** Turns Ragel's XML into automata, and refuses whatever the tables could not express. */
import type { ActionSet, Grammar, Machine, State } from "./automaton.ts";
import { range } from "./byte_set.ts";
import { GeneratorError } from "./error.ts";
import { type Element, parseXml } from "./xml.ts";

/** Of the 32 registers, three are not marks. */
const MOST_ACTIONS = 29;

const KNOWN_CHILDREN: Readonly<Record<string, readonly string[]>> = {
  ragel: ["ragel_def"],
  ragel_def: ["alphtype", "machine"],
  machine: [
    "action_list",
    "action_table_list",
    "start_state",
    "error_state",
    "entry_points",
    "state_list",
  ],
  action_list: ["action"],
  action_table_list: ["action_table"],
  entry_points: ["entry"],
  state_list: ["state"],
  state: ["state_actions", "trans_list"],
  trans_list: ["t"],
};

export function readGrammar(xml: string): Grammar {
  const root = parseXml(xml);
  refuseUnknown(root);
  if (root.children.length !== 1) {
    throw new GeneratorError("a grammar needs one machine block, with a `name := ...;` in it");
  }
  if (descendants(root, "alphtype")[0]?.text !== "uchar") {
    throw new GeneratorError("a grammar needs `alphtype unsigned char;`");
  }
  const actions = ["", ...descendants(root, "action").map(actionName)];
  if (actions.length - 1 > MOST_ACTIONS) {
    throw new GeneratorError(`a grammar may use at most ${MOST_ACTIONS} actions; split it`);
  }
  const actionSets = descendants(root, "action_table").map((table) =>
    words(table).reduce((set, id) => set | 1 << Number(id) + 1, 0)
  );
  const states = new Map(descendants(root, "state").map((state) => [state.attributes.id, state]));
  const machines = descendants(root, "entry")
    .map((entry) => readMachine(entry, states, actionSets))
    .sort((a, b) => a.name < b.name ? -1 : 1);
  if (machines.length === 0) throw new GeneratorError("name each machine; `main` is not a name");
  return { actions, machines };
}

function readMachine(
  entry: Element,
  elements: ReadonlyMap<string, Element>,
  actionSets: readonly ActionSet[],
): Machine {
  const actionsOf = (table: string): ActionSet => table === "x" ? 0 : actionSets[Number(table)];
  const states = new Map<string, State>();

  function stateOf(id: string): State {
    if (!states.has(id)) {
      const element = elements.get(id)!;
      const [stateActions] = descendants(element, "state_actions");
      const [to, from, eof] = stateActions ? words(stateActions) : ["x", "x", "x"];
      const final = element.attributes.final === "t";
      if (to !== "x" || from !== "x" || (eof !== "x" && !final)) {
        throw unhandled("to-state, from-state and error actions");
      }
      states.set(id, { id: states.size + 1, edges: [], final, leaving: actionsOf(eof) });
    }
    return states.get(id)!;
  }

  stateOf(entry.text);
  // A Map's iterator also visits what is added meanwhile, which makes this breadth-first.
  for (const [id, state] of states) {
    for (const transition of descendants(elements.get(id)!, "t")) {
      const [first, last, targetId, table] = words(transition);
      if (targetId === "x") throw unhandled("error actions");
      const target = stateOf(targetId);
      const actions = actionsOf(table);
      const bytes = range(Number(first), Number(last));
      const twin = state.edges.findIndex((e) => e.target === target && e.actions === actions);
      if (twin < 0) state.edges.push({ bytes, target, actions });
      else state.edges[twin] = { bytes: bytes | state.edges[twin].bytes, target, actions };
    }
  }
  return { name: entry.attributes.name, states: [...states.values()] };
}

function refuseUnknown(element: Element): void {
  for (const child of element.children) {
    if (element.tag === "action") throw unhandled("code in actions");
    if (!KNOWN_CHILDREN[element.tag]?.includes(child.tag)) throw unhandled(`<${child.tag}>`);
    refuseUnknown(child);
  }
}

function actionName({ attributes }: Element): string {
  if (!attributes.name) throw unhandled("actions without a name");
  return attributes.name;
}

function unhandled(construct: string): GeneratorError {
  return new GeneratorError(`the generator does not handle ${construct}`);
}

function descendants(element: Element, tag: string): Element[] {
  return element.children.flatMap((child) => child.tag === tag ? [child] : descendants(child, tag));
}

function words(element: Element): string[] {
  return element.text.trim().split(/\s+/);
}
