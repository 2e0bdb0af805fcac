// Loading the look-up's data. It comes as scripts, since a page opened from a disk may not fetch.
"use strict";

/** @type {Map<string, Promise<any>>} */
const requested = new Map();
/** @type {Map<string, unknown>} */
const received = new Map();

/** Each data script calls this. @param {string} name @param {unknown} data */
function receiveData(name, data) {
  received.set(name, data);
}

/** @param {string} name @returns {Promise<any>} */
function loadData(name) {
  const request = requested.get(name) ?? new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: `lookup/${name}.js` });
    script.onload = () => resolve(received.get(name));
    script.onerror = () => {
      requested.delete(name);
      reject(new InputError("table", "The table did not load. Check the connection and try again."));
    };
    document.head.append(script);
  });
  requested.set(name, request);
  return request;
}

/** The same as `shard_of` in critvals/publish/lookup_data.py. @param {string} key @param {number} shards */
function shardOf(key, shards) {
  return [...key].reduce((value, each) => (value * 31 + each.charCodeAt(0)) % 1000003, 0) % shards;
}

/** @param {Query} query @returns {Promise<Stored | undefined>} */
async function loadDesign({ table, design }) {
  const parts = Object.values(design).map((values) => [...values].sort((a, b) => a - b));
  return loadStored(table, parts.map((values) => designText(values, " ")).join(","));
}

/** @param {Table} table @param {string} key @returns {Promise<Stored | undefined>} */
async function loadStored(table, key) {
  return (await loadData(`${table.id}/${table.data}/${shardOf(key, table.shards)}`))[key];
}
