// Joins xterm.js to the server's screen. Tab.cs is the other end.
import { Terminal } from './xterm/xterm.mjs';
import { FitAddon } from './xterm/addon-fit.mjs';
import { UnicodeGraphemesAddon } from './xterm/addon-unicode-graphemes.mjs';
import { WebglAddon } from './xterm/addon-webgl.mjs';

const longestMessage = 4096;

export const terminal = new Terminal({
    fontFamily: '"DejaVu Sans Mono", Menlo, Consolas, monospace', fontSize: 15, scrollback: 0, allowProposedApi: true,
});
const fitter = new FitAddon();
terminal.loadAddon(fitter);
terminal.loadAddon(new UnicodeGraphemesAddon());
terminal.open(document.getElementById('terminal'));
try {
    // This renderer draws lines and blocks without gaps between the cells.
    const webgl = new WebglAddon();
    webgl.onContextLoss(() => webgl.dispose());
    terminal.loadAddon(webgl);
} catch {
    // Without WebGL, xterm.js keeps its own renderer.
}

fitter.fit();
terminal.onTitleChange(title => document.title = title);

// Screen.CopyToClipboard sends OSC 52. Its other form, which would let the server read the clipboard, is ignored.
terminal.parser.registerOscHandler(52, request => {
    const base64 = request.split(';')[1];
    if (base64 !== '?') {
        navigator.clipboard?.writeText(new TextDecoder().decode(bytesOf(atob(base64))));
    }

    return true;
});

const address = new URL(`screen?rows=${terminal.rows}&columns=${terminal.cols}`, location.href.replace(/^http/, 'ws'));
const socket = new WebSocket(address);
socket.binaryType = 'arraybuffer';
socket.onmessage = message => terminal.write(new Uint8Array(message.data));
socket.onopen = () => {
    terminal.onData(text => send(new TextEncoder().encode(text)));
    terminal.onBinary(text => send(bytesOf(text)));
    terminal.onResize(({ rows, cols }) => socket.send(`${rows}x${cols}`));
    new ResizeObserver(() => fitter.fit()).observe(terminal.element.parentElement);
    terminal.focus();
};
socket.onclose = ({ reason }) => {
    // With the focus, the terminal would take F5 and Ctrl-R for itself.
    terminal.blur();
    const status = document.getElementById('status');
    status.textContent = `${reason || 'The server is full or out of reach.'} Reload the page to start again.`;
    status.hidden = false;
};

function send(bytes) {
    for (let start = 0; start < bytes.length; start += longestMessage) {
        socket.send(bytes.subarray(start, start + longestMessage));
    }
}

function bytesOf(latin1) {
    return Uint8Array.from(latin1, character => character.charCodeAt(0));
}
