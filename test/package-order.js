import { dirname, join } from "node:path";
import ts from "typescript";
import { packagesIn } from "../scripts/packages/workspace.js";
import { filesIn, textOf, tokensIn } from "./markdown.js";

const PACKAGES = [...packagesIn("packages"), ...packagesIn("apps")];

/** All that these packages may use. A proof must owe nothing to the methods, and the solver must stand alone. */
const ONLY = {
  "packages/verifier": ["packages/polynomial", "packages/expr-core"],
  "packages/poly-solver": ["packages/polynomial"],
};

/** The folders in the first table of docs/architecture.md, from the top. */
export function documentedOrder() {
  const [table] = tokensIn(textOf("docs/architecture.md"), "table");
  return table.rows.map(([cell]) => join("docs", cell.tokens[0].href));
}

function folderImported(specifier, file) {
  const isWithin = (path, folder) => `${path}/`.startsWith(`${folder}/`);
  if (!specifier.startsWith(".")) return PACKAGES.find(({ name }) => isWithin(specifier, name))?.path;
  const target = join(dirname(file), specifier);
  return PACKAGES.find(({ path }) => isWithin(target, path))?.path ?? target;
}

/** The packages that a source file imports, by name or by path, types included. */
export const foldersImported = (source, file) =>
  ts.preProcessFile(source).importedFiles.flatMap(({ fileName }) => folderImported(fileName, file) ?? []);

/** For each package's folder, those of the others that it declares or imports. */
export function actualUses() {
  const usesOf = ({ path, manifest }) => {
    const declared = PACKAGES.filter(({ name }) => name in { ...manifest.dependencies, ...manifest.devDependencies });
    const sources = filesIn(`${path}/src`).filter((file) => /\.tsx?$/.test(file));
    const imported = sources.flatMap((file) => foldersImported(textOf(file), file));
    return [...new Set([...declared.map((one) => one.path), ...imported])].filter((used) => used !== path);
  };
  return Object.fromEntries(PACKAGES.map((one) => [one.path, usesOf(one)]));
}

export function orderFaults(order, uses) {
  return Object.entries(uses).flatMap(([user, used]) => {
    if (!order.includes(user)) return `${user} is not in the table`;
    const above = order.slice(0, order.indexOf(user));
    return used.flatMap((one) => {
      if (!above.includes(one)) return `${user} uses ${one}, which is not above it`;
      return ONLY[user]?.includes(one) === false ? `${user} must not use ${one}` : [];
    });
  });
}
