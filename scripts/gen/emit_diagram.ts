/** Describes a machine to Graphviz. Quirks are left out: with them, no diagram can be read. */
import { actionNumbers, type ActionSet, actionsNamed, type Grammar } from "./automaton.ts";
import { GeneratorError } from "./error.ts";
import { describeExpected } from "./expectation.ts";

export function emitDiagram(grammar: Grammar, name: string): string {
  const machine = grammar.machines.find((candidate) => candidate.name === name);
  if (!machine) throw new GeneratorError(`there is no machine ${name} to draw`);
  const quirks = actionsNamed(grammar, "quirk_");
  const fired = (actions: ActionSet): string[] =>
    actionNumbers(actions).map((action) => `@${grammar.actions[action]}`);

  const lines = [
    `digraph ${name} {`,
    "graph [ranksep=0.2, nodesep=0.5]",
    'node [fontname="Helvetica", fontsize=11, width=0.35, fixedsize=true]',
    'edge [fontname="Helvetica", fontsize=11, arrowsize=0.7]',
    "start [shape=point, width=0.08]",
    "start -> 1",
  ];
  const reached = new Set([machine.states[0]]);
  for (const { id, final, edges } of reached) {
    lines.push(`${id} [shape=${final ? "doublecircle" : "circle"}]`);
    for (const { bytes, target, actions } of edges.filter((edge) => !(edge.actions & quirks))) {
      const label = [...wrap(describeExpected(bytes)), ...fired(actions)]
        .map((line) => `&nbsp;${line.replace(/["\\]/g, "\\$&")}\\l`).join("");
      lines.push(`${id} -> ${target.id} [label="${label}"]`);
      reached.add(target);
    }
  }
  return `${lines.join("\n")}\n}\n`;
}

function wrap(text: string): string[] {
  return text.match(/\S.{0,27}(?= |$)|\S+/g)!;
}
