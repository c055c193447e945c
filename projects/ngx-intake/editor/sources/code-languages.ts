/** The names that sites show above code. The list only tells such a label from a title. */
const languages = /* @__PURE__ */ new Set(
  `abap ada apache apex applescript arduino asm assembly astro awk bash bat batch bicep c c# c++ clojure
  cmake cmd cobol coffeescript console cpp cs csharp css csv cypher dart dax delphi diff docker
  dockerfile dotenv elixir elm erlang excel f# fortran fsharp gdscript gherkin glsl go golang gradle
  graphql groovy handlebars haskell hcl html http ini java javascript jinja js json json5 jsonc jsx julia
  kotlin kql kt latex less lisp lua makefile markdown matlab md mdx mermaid nginx nix objective-c ocaml
  pascal perl php plsql powershell prisma prolog properties protobuf py python r razor rb regex rs ruby
  rust sas sass scala scheme scss sh shell solidity sql svelte svg swift terraform tex toml ts tsx
  typescript vb vb.net vba verilog vhdl vim vue xml yaml yml zig zsh`.split(/\s+/),
);

/** Whether a label or a declared language says that the code has no language. */
export function isPlain(name: string): boolean {
  return /^(plain|(plain ?)?te?xt|code( snippet)?|none)$/i.test(name);
}

/** Returns the language that a label such as `Python` names, if it is a well-known one. */
export function knownLanguage(label: string): string | undefined {
  const name = label.toLowerCase();
  return isPlain(name) ? 'plain' : languages.has(name) ? name : undefined;
}
