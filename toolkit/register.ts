// `node --import mo2ts/register app.js` lets JavaScript import .mo files.
import { register } from "node:module";

process.setSourceMapsEnabled(true);
register("../toolkit/register-hooks.js", import.meta.url);
