// ∇² and Δ become a bracket of second derivatives, which then acts like any other sum of operators.
import { InputError, type Place } from "../input-error.ts";
import { isFunctionLike } from "../parse/evidence.ts";
import { quote, span } from "../parse/tokens.ts";
import type { Context } from "./dialect.ts";
import { type Atom, atom, contentOf, group, is, type Item, placeOf, unreadable, wholeOf } from "./items.ts";

const TIMES = ["t", "tau", "T"];
const CURVILINEAR = ["r", "rho", "theta", "phi", "varphi"];
const WRITE_OUT = "Write the derivatives out, as in u_{xx} + u_{yy}.";

/** Δ is also a common parameter. It is the Laplacian in a text where it stands directly before a function's letter. */
export function markLaplacians(atoms: readonly Atom[], { dialect, variables, notes }: Context): readonly Atom[] {
  if (dialect === "mathematica") return atoms;
  const mayAct = (one: Atom, at: number) => {
    const next = atoms.at(at + 1);
    const isSign = is(one, "name", "Delta") && !one.place.text.startsWith("Delta", one.place.start);
    return isSign && (is(next, "name") || is(next, "command") || is(next, "sign", "^", "(", "[", "{", "|", "|("));
  };
  const isSure = atoms.some((one, at) => {
    const next = atoms[at + 1];
    return mayAct(one, at) && next.kind === "name" && isFunctionLike(next.text) && !variables.includes(next.text);
  });
  if (isSure) return atoms.map((one, at) => (mayAct(one, at) ? atom("command", "Delta", one.place) : one));
  if (atoms.some(mayAct)) notes.add("Delta is read as a parameter; for the Laplacian, write \\nabla^2.");
  return atoms;
}

function laplacian(place: Place, isDelta: boolean, { variables, notes }: Context): Item {
  const time = TIMES.find((name) => variables.includes(name));
  const space = variables.filter((name) => name !== time);
  const otherwise = isDelta ? " If Delta is a parameter, write \\Delta \\cdot u." : "";
  if (space.length === 0) {
    throw new InputError("ambiguous", "a Laplacian needs to know the space variables", {
      place,
      hint: `Give them with the time, as in --variables x,y,t.${otherwise}`,
    });
  }
  const curved = space.find((name) => CURVILINEAR.includes(name));
  if (curved) {
    throw new InputError("ambiguous", `the Laplacian is Cartesian, and ${curved} may not be such a coordinate`, {
      place,
      hint: WRITE_OUT + otherwise,
    });
  }
  notes.add(`${isDelta ? "Delta" : "nabla^2"} is read as the Laplacian in ${space.join(", ")}.${otherwise}`);
  const second = (name: string) => [atom("command", "partial", place), atom("subscript", `2 ${name}`, place)];
  return group(space.flatMap((name) => [atom("sign", "+", place), ...second(name)]).slice(1), place);
}

export function rewriteLaplacians(items: readonly Item[], context: Context): Item[] {
  const out: Item[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (item.kind === "group") out.push({ ...item, items: rewriteLaplacians(item.items, context) });
    else if (is(item, "command", "Delta")) out.push(laplacian(item.place, true, context));
    else if (!is(item, "command", "nabla")) out.push(item);
    else {
      const power = is(items.at(at + 1), "sign", "^") ? items.slice(at + 1, at + 3) : [];
      const order = power.length === 2 ? wholeOf(contentOf(power[1])) : undefined;
      if (!order || order % 2 === 1)
        throw unreadable(item.place, `Only its even powers are read, such as ${quote(item.place)}^2. ${WRITE_OUT}`);
      const place = span(item.place, placeOf(power));
      out.push(laplacian(place, false, context), power[0], atom("number", String(order / 2), place));
      at += 2;
    }
  }
  return out;
}
