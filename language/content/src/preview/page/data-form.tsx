import { useState, type FormEvent, type ReactElement } from "react";
import type { Run } from "../run/start-run.js";

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Sets a value by hand, as a host app or an asset that the preview lacks would. */
export function DataForm({ run }: { run: Run }): ReactElement {
  const [binding, setBinding] = useState("");
  const [value, setValue] = useState("");
  const [problem, setProblem] = useState("");

  function submit(event: FormEvent): void {
    event.preventDefault();
    try {
      run.setData(binding.trim(), jsonOrText(value));
      setProblem("");
    } catch {
      setProblem("Player cannot set that binding. Write a path, such as user.pets.0.name.");
    }
  }

  return (
    <form className="panel-foot data-form" onSubmit={submit} spellCheck={false}>
      <input
        aria-label="Binding to set"
        placeholder="binding"
        required
        pattern=".*\S.*"
        value={binding}
        onChange={({ target }) => setBinding(target.value)}
      />
      <span aria-hidden>=</span>
      <input
        aria-label="Value, as JSON or text"
        placeholder="value"
        value={value}
        onChange={({ target }) => setValue(target.value)}
      />
      <button className="button">Set</button>
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}
