// An xterm.js that a test drives: each line of input is a request in JSON, and gets one line in answer.
const { Terminal } = require('@xterm/headless');

let terminal, replies = '';

function look() {
    const buffer = terminal.buffer.active;
    return {
        Rows: Array.from({ length: buffer.length }, (_, row) => ({
            Text: buffer.getLine(row).translateToString(true, 0, terminal.cols),
            Wraps: row + 1 < buffer.length && buffer.getLine(row + 1).isWrapped,
        })),
        History: buffer.baseY,
        CursorRow: buffer.baseY + buffer.cursorY,
        CursorColumn: buffer.cursorX,
        ShowsCursor: !terminal._core.coreService.isCursorHidden,
    };
}

function answer({ Verb, Rows, Columns, Bytes }) {
    switch (Verb) {
        case 'reset':
            terminal?.dispose();
            terminal = new Terminal({ rows: Rows, cols: Columns, scrollback: 10000, allowProposedApi: true, logLevel: 'off' });
            terminal.onData(data => replies += data);
            return '';
        case 'resize':
            terminal.resize(Columns, Rows);
            return '';
        case 'feed':
            // The public write waits for a timer, which would take most of a test's time.
            replies = '';
            terminal._core.writeSync(Buffer.from(Bytes, 'base64'));
            return replies;
        default:
            return look();
    }
}

require('readline').createInterface({ input: process.stdin })
    .on('line', line => process.stdout.write(JSON.stringify(answer(JSON.parse(line))) + '\n'));
