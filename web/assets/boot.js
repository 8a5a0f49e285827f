// Loads and starts the Go program. The site builder puts the other scripts before
// this one, with buildHash and with defineGo, which holds Go's wasm_exec.js.

/**
 * Shows how much of the program has arrived, and returns it. Its size comes from the page,
 * because the host tells only the compressed size, and the stream is not compressed.
 * @param {Response} response
 * @param {number} size
 * @returns {Promise<Blob>}
 */
async function showProgress(response, size) {
  const bar = document.getElementById("boot-progress"), reader = response.body.getReader(), chunks = [];
  for (let arrived = 0, chunk; !(chunk = await reader.read()).done; chunks.push(chunk.value)) {
    arrived += chunk.value.length;
    // Each change costs a frame, which the compiler has better use for.
    if (arrived / size >= bar.value + 0.01) bar.value = arrived / size;
  }
  return new Blob(chunks, { type: "application/wasm" });
}

/** @type {Promise<Blob | undefined> | undefined} the program, until it is kept for use offline */
let downloaded;

/**
 * Compiles the program while it downloads.
 * @param {HTMLElement} program
 * @param {RequestCache} cache
 * @returns {Promise<WebAssembly.Module>}
 */
async function download(program, cache) {
  const response = await fetchFile(program.dataset.url, cache);
  downloaded = showProgress(response.clone(), Number(program.dataset.size)).catch(() => undefined); // compiling reports a failure
  // Streaming needs the right media type, which not every static host sends.
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Finds the site's folder, and compiles the program in it.
 * @param {HTMLElement} program
 * @returns {Promise<WebAssembly.Module>}
 */
async function findProgram(program) {
  const [likely, other] = folderGuesses();
  if (other) {
    useFolder(likely);
    const module = await download(program, "default").catch(() => useFolder(other));
    if (module) return module;
  }
  // The browser's own cache may hold a damaged copy that the host has since replaced.
  return download(program, "default").catch(() => download(program, "reload"));
}

const root = document.getElementById("app");
/** The page is a figure in another site's frame, and keeps nothing. */
const embedded = /&embed=1(&|$)/.test(location.hash);
const bootPanel = document.getElementById("boot");

/** @param {string} message */
function showFailure(message) {
  const text = bootPanel.querySelector("#boot-status");
  text.className = "warning";
  text.setAttribute("role", "alert");
  text.textContent = message;
  bootPanel.className = "failed";
  bootPanel.ariaLabel = "Problem";
  root.after(bootPanel);
}

/**
 * Starts the program, and resolves once it has drawn the page.
 * @param {HTMLElement} program
 */
async function start(program) {
  const singleFile = !program.dataset.url;
  bootPanel.querySelector("#boot-status").textContent = "Loading the solver. The controls wait for it.";
  bootPanel.querySelector("#boot-progress").hidden = false;
  const stopOpening = showOpening(root);
  const module = await (singleFile ? unpack(program) : findProgram(program));
  defineGo();
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  stopOpening();
  await new Promise((started, fail) => {
    window.speedshop = {
      singleFile,
      embedded,
      started,
      patch: patcher(root),
      startWorker: workerStarter(module),
      assembleSingleFile,
      memory: instance.exports.mem, // for the benchmark of memory use
    };
    go.run(instance).then(() => {
      root.replaceChildren();
      showFailure("Speedshop has stopped because of a fault. Reload the page to go on from your last saved change.");
      fail(new Error("the program stopped"));
    }, fail);
  });
  bootPanel.remove();
}

async function boot() {
  document.documentElement.classList.add("allowed");
  const program = document.getElementById("program");
  const hosted = Boolean(program.dataset.url), keeps = hosted && !embedded;
  if (typeof WebAssembly !== "object") return showFailure("Speedshop could not start: this browser has no WebAssembly, or it is turned off.");
  // Listened for from now on, because the browser may find the build before the program has started.
  const updated = keeps ? newerBuild().then(() => true, () => false) : false;
  try {
    await start(program);
  } catch (error) {
    if (/unsafe-eval|\bCSP\b|Content Security Policy/.test(error.message)) { // as browsers word a policy's ban on WebAssembly
      document.documentElement.classList.remove("allowed");
      root.replaceChildren();
      return showFailure("Speedshop could not start.");
    }
    // A sandboxed frame has no origin, so few hosts let it fetch. The single file needs to fetch nothing.
    if (hosted && origin === "null") return location.replace(`${folderGuesses()[0]}speedshop.html${location.hash}`);
    if (keeps && (await dropOfflineCopy().catch(() => false))) return location.reload();
    return showFailure(`Speedshop could not start: ${error.message}. Check the connection and reload, or try a current browser.`);
  }
  if (keeps) setTimeout(async () => keepOffline(program.dataset.url, await downloaded).catch(() => {}).finally(() => (downloaded = undefined)));
  if (await updated) dispatchEvent(new Event("speedshop-updated"));
}

boot();
