// Plays the recordings in a JSON file on xterm.js, and prints what it shows after each frame.

// The addon reads its Unicode tables from the start of their buffer, so they must not share a pooled one.
Buffer.poolSize = 0;
const { Terminal } = require('@xterm/headless');
const { UnicodeGraphemesAddon } = require('@xterm/addon-unicode-graphemes');

// The public API has no links or underline shapes, so these come from the pinned release's own fields.
function describe(addresses, cell) {
    const extended = cell.hasExtendedAttrs() ? cell.extended : { _ext: 0, underlineColor: 0, urlId: 0 };
    const isUnderlined = (cell.fg & 0x10000000) !== 0;
    const mode = (extended.underlineColor >> 24) & 3;
    return {
        Text: cell.getChars() || ' ',
        Width: cell.getWidth(),
        Underline: isUnderlined ? (extended._ext >> 26) & 7 || 1 : 0,
        Color: !isUnderlined || mode === 0 || extended.underlineColor === -1 ? -1
            : mode === 3 ? 0x1000000 | (extended.underlineColor & 0xFFFFFF) : extended.underlineColor & 0xFF,
        Strikethrough: !!cell.isStrikethrough(),
        Overline: !!cell.isOverline(),
        Link: addresses.get(extended.urlId) ?? null,
    };
}

// xterm.js frees a link's address once the line on which it was written has scrolled away. It does not count reverse scrolls,
// so it can free one that a cell still refers to.
function keepAddresses(terminal) {
    const addresses = new Map(), links = terminal._core._oscLinkService, register = links.registerLink.bind(links);
    links.registerLink = link => {
        const id = register(link);
        addresses.set(id, link.uri);
        return id;
    };
    return addresses;
}

async function play({ Rows, Columns, JoinsGraphemes, Frames }) {
    const terminal = new Terminal({ rows: Rows, cols: Columns, allowProposedApi: true, logLevel: 'off' });
    if (JoinsGraphemes) {
        terminal.loadAddon(new UnicodeGraphemesAddon());
    }

    const addresses = keepAddresses(terminal);
    let Title = '', Replies = '';
    terminal.onTitleChange(title => Title = title);
    terminal.onData(data => Replies += data);
    const views = [];
    for (const frame of Frames) {
        await new Promise(done => terminal.write(Buffer.from(frame, 'base64'), done));
        const buffer = terminal.buffer.active;
        const Cells = Array.from({ length: Rows }, (_, row) => Array.from(
            { length: Columns }, (_, column) => describe(addresses, buffer.getLine(buffer.baseY + row).getCell(column))));
        views.push({ Cells, Title, Replies, IsSynchronizing: terminal.modes.synchronizedOutputMode });
    }

    terminal.dispose();
    return views;
}

const recordings = JSON.parse(require('fs').readFileSync(process.argv[2], 'utf8'));
Promise.all(recordings.map(play)).then(all => process.stdout.write(JSON.stringify(all)));
