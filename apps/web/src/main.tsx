import { render } from "preact";
import { Explorer } from "./state/explorer.js";
import { App } from "./views/app.js";

const explorer = new Explorer();
void explorer.start();
render(<App explorer={explorer} />, document.body);
