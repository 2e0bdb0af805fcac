import { InputError } from "../errors";
import type { Loader } from "../store";
import { ROOT, element } from "./dom";

const requested = new Map<string, Promise<unknown>>();
const received = new Map<string, unknown>();
Object.assign(window, { receiveData: (name: string, data: unknown) => received.set(name, data) });

/** The data come as scripts that call `receiveData`, since a page opened from a disk may not fetch. */
export const load: Loader = (name) => {
  const request = requested.get(name) ?? new Promise((resolve, reject) => {
    const script = element("script", { src: `${ROOT}lookup/${name}.js` });
    script.onload = () => resolve(received.get(name));
    script.onerror = () => {
      requested.delete(name);
      reject(new InputError("table", "The table did not load. Check the connection and try again."));
    };
    document.head.append(script);
  });
  requested.set(name, request);
  return request;
};
