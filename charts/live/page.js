"use strict";
const chart = document.getElementById("chart");
const notice = document.getElementById("notice");
const socket = new WebSocket(location.origin.replace(/^http/, "ws") + location.pathname + location.search);

// Only the latest picture is painted, once a frame.
let latest = null;
function paint() {
  chart.innerHTML = latest.slice(latest.indexOf("<svg"));
  latest = null;
  const svg = chart.firstElementChild;
  document.title = svg.querySelector(":scope > title")?.textContent ?? "Chart";
  document.body.style.background = svg.querySelector(":scope > rect")?.getAttribute("fill") ?? "";
}

socket.onmessage = ({ data }) => {
  const picture = data.startsWith("<");
  notice.textContent = picture ? "" : data;
  if (!picture) return;
  if (latest === null) requestAnimationFrame(paint);
  latest = data;
};
socket.onclose = ({ reason }) => {
  notice.textContent = (reason || "The connection has closed.") + " Reload the page to start again.";
};

let last = null;
function send(action, event) {
  const svg = chart.firstElementChild;
  if (!svg || !event.isPrimary || socket.readyState !== WebSocket.OPEN) return;
  // A cancelled pointer has no place of its own.
  if (event.type !== "pointercancel") {
    last = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  }
  if (last) socket.send(JSON.stringify({ action, x: last.x, y: last.y }));
}

let pressed = false;
chart.onpointerdown = (event) => {
  if (event.button !== 0 || !event.isPrimary) return;
  pressed = true;
  // The frame takes the pointer, since what is under it goes with the next picture.
  chart.setPointerCapture(event.pointerId);
  send("down", event);
};
chart.onpointermove = (event) => send("move", event);
chart.onpointerup = chart.onpointercancel = (event) => {
  if (!pressed || !event.isPrimary) return;
  pressed = false;
  send("up", event);
};
