import "katex/dist/katex.min.css";
import { render } from "preact";
import { App } from "./App.tsx";
import "./styles/page.css";
import "./styles/form.css";
import "./styles/results.css";

const main = document.querySelector("main");
if (main) render(<App />, main);
