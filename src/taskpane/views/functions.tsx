import { SearchBox } from "@fluentui/react-components";
import katex from "katex";
import { Fragment, type ReactElement, useEffect, useRef, useState } from "react";
import { accuracyOf, FAMILIES } from "../../functions/catalogue";
import { describeParameter, exampleFormula, type SheetFunction, signatureOf } from "../../functions/define";
import { exampleSheet } from "../../sheets/examples";
import { ImportButton, ListButton, Notice, Page } from "../components/controls";

function Equation({ tex }: { tex: string }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => katex.render(tex, holder.current!, { displayMode: true, output: "mathml" }), [tex]);
  return <div className="equation" ref={holder} tabIndex={0} role="group" aria-label="Equation" />;
}

function FunctionPage({ fn, onBack }: { fn: SheetFunction; onBack(): void }): ReactElement {
  const accuracy = accuracyOf(fn);
  return (
    <Page title={fn.name} back="All functions" onBack={onBack}>
      <p>{fn.summary}</p>
      {fn.equation && <Equation tex={fn.equation} />}
      <code>{signatureOf(fn)}</code>
      <dl>
        {Object.entries(fn.parameters).map(([name, parameter]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{describeParameter(parameter)}</dd>
          </Fragment>
        ))}
        <dt>returns</dt>
        <dd>{fn.returns}</dd>
      </dl>
      <h3>Where it holds</h3>
      <p>{fn.notes}</p>
      {accuracy && <Notice intent="info">{accuracy}</Notice>}
      {fn.source && <small>Source: {fn.source}</small>}
      <h3>Example</h3>
      <code>{exampleFormula(fn)}</code>
      <ImportButton label="Insert example" build={() => [exampleSheet(fn)]} />
    </Page>
  );
}

export function FunctionsView(): ReactElement {
  const [query, setQuery] = useState("");
  const [chosen, choose] = useState<SheetFunction>();
  if (chosen) return <FunctionPage fn={chosen} onBack={() => choose(undefined)} />;
  const words = query.toLowerCase().split(/\s+/);
  const found = FAMILIES.map(({ name, functions }) => ({
    name,
    functions: functions.filter((fn) =>
      words.every((word) => `${name} ${fn.name} ${fn.summary}`.toLowerCase().includes(word)),
    ),
  })).filter(({ functions }) => functions.length);
  return (
    <>
      <SearchBox
        aria-label="Search functions"
        placeholder="Search, such as B/A or excess"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      {!found.length && <p>No function matches.</p>}
      {found.map(({ name, functions }) => (
        <div key={name}>
          <h2>{name}</h2>
          {functions.map((fn) => (
            <ListButton key={fn.name} title={fn.name} detail={fn.summary} onClick={() => choose(fn)} />
          ))}
        </div>
      ))}
    </>
  );
}
