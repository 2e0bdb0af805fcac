// A page opened from a disk may not start a Worker, so the theme's search runs in a hidden frame.

if (location.protocol === "file:") {
  class FrameWorker extends EventTarget {
    ready: Promise<Window>;

    constructor(address: string) {
      super();
      const frame = Object.assign(document.createElement("iframe"), { hidden: true });
      document.body.append(frame);
      const inside = frame.contentWindow!;
      inside.postMessage = (data) => this.dispatchEvent(new MessageEvent("message", { data }));
      const script = Object.assign(inside.document.createElement("script"), { src: address });
      this.ready = new Promise((resolve) => (script.onload = () => resolve(inside)));
      inside.document.body.append(script);
    }

    async postMessage(data: unknown) {
      (await this.ready).dispatchEvent(new MessageEvent("message", { data }));
    }
  }
  Object.assign(window, { Worker: FrameWorker });
}
