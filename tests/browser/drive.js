// Plays a user of samples/Web. Usage: node drive.js CHROMIUM WEB.DLL RESULTS

const assert = require('assert/strict');
const { spawn } = require('child_process');
const fs = require('fs');
const { chromium } = require('playwright-core');

const [executablePath, assembly, results] = process.argv.slice(2);
const patience = 60_000;

async function until(condition, describe) {
    for (const deadline = Date.now() + patience; !await condition(); await new Promise(done => setTimeout(done, 50))) {
        assert.ok(Date.now() < deadline, `Gave up waiting. ${await describe()}`);
    }
}

async function check(what, steps) {
    await steps();
    console.log(`ok    ${what}`);
}

// The renderer paints on a canvas, so the text comes from the page's terminal.
const view = page => page.evaluate(async () => {
    const { terminal: { rows, cols, buffer } } = await import('./page.js');
    const lines = Array.from({ length: rows }, (_, row) => buffer.active.getLine(row).translateToString());
    return { rows, columns: cols, lines, text: lines.join('\n') };
});
const notice = page => page.locator('#status').textContent();
const shows = async (page, text) => (await view(page)).text.includes(text) || (await notice(page)).includes(text);
const sees = (page, text) => until(() => shows(page, text), async () => `No "${text}" in:\n${(await view(page)).text}`);

async function screenshot(page, name) {
    await page.evaluate(() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))));
    await page.screenshot({ path: `${results}/${name}.png` });
}

async function play(context, address, server) {
    const page = await context.newPage();
    await check('the showcase opens', async () => {
        await page.goto(address);
        await sees(page, 'quit');
        await sees(page, '日本語の端末');
        assert.equal(await page.title(), 'ManagedCurses showcase');
        await screenshot(page, 'showcase');
    });
    await check('keys', async () => {
        await page.keyboard.type('t');
        await sees(page, 'theme: Ember');
    });
    await check('copying', async () => {
        const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
        await page.keyboard.type('c');
        await until(async () => (await clipboard()).includes('日本語の端末'), clipboard);
    });
    await check('keys with modifiers, and text', async () => {
        await page.keyboard.type('i');
        await page.keyboard.press('Control+ArrowUp');
        await page.keyboard.press('Control+c');
        await page.keyboard.insertText('é');
        await sees(page, 'Key      Control+Up');
        await sees(page, 'Key      Control+"c"');
        await sees(page, 'Key      "é"');
    });
    await check('a click and the wheel', async () => {
        const { rows, columns } = await view(page), box = await page.locator('.xterm-screen').boundingBox();
        await page.mouse.click(box.x + 20.5 * box.width / columns, box.y + 10.5 * box.height / rows);
        await page.mouse.wheel(0, 120);
        await sees(page, 'Mouse    Left Press at 10,20');
        await sees(page, 'Mouse    Left Release at 10,20');
        await sees(page, 'Mouse    WheelDown at 10,20');
    });
    await check('a paste that takes many messages', async () => {
        await page.evaluate(() => navigator.clipboard.writeText(`one\ntwo ${'界'.repeat(50_000)}`));
        await page.keyboard.press('Shift+Insert');
        await sees(page, 'Paste    one↵two 界界界');
    });
    await check('a resize', async () => {
        const before = await view(page);
        await page.setViewportSize({ width: 1100, height: 700 });
        await until(async () => (await view(page)).rows > before.rows, () => 'The terminal keeps its size.');
        const { rows, columns } = await view(page);
        await sees(page, `Resize   ${rows} rows of ${columns} columns`);
        assert.match((await view(page)).lines[rows - 1], /twice: back/);
        await screenshot(page, 'input');
    });

    const second = await context.newPage();
    const reopen = () => until(async () => {
        await second.reload();
        await until(async () => await shows(second, 'quit') || await shows(second, 'full'), () => 'The page is empty.');
        return shows(second, 'quit');
    }, () => 'The server stays full.');
    await check('a full server says so', async () => {
        await second.goto(address);
        await sees(second, 'The server is full');
    });
    await check('closing a tab frees its screen', async () => {
        await page.close();
        await reopen();
    });
    await check('quitting', async () => {
        await second.keyboard.type('q');
        await sees(second, 'The showcase has ended.');
        await screenshot(second, 'ended');
    });
    await check('stopping the server', async () => {
        await reopen();
        server.kill('SIGTERM');
        await sees(second, 'The server has stopped.');
        await until(() => server.exitCode === 0, () => `The server's exit code is ${server.exitCode}.`);
    });
}

async function main() {
    const logPath = `${results}/server.log`, logFile = fs.openSync(logPath, 'w'), log = () => fs.readFileSync(logPath, 'utf8');
    const settings = ['--urls=http://127.0.0.1:0', '--Limits:Screens=1'];
    const server = spawn('dotnet', [assembly, ...settings], { stdio: ['ignore', logFile, logFile] });
    let browser;
    try {
        const address = () => log().match(/listening on: (\S+)\n/)?.[1];
        await until(address, log);
        browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
        const context = await browser.newContext(
            { viewport: { width: 900, height: 500 }, permissions: ['clipboard-read', 'clipboard-write'] });
        const errors = [];
        context.on('weberror', failure => errors.push(failure.error().message));
        await play(context, address(), server);
        await check('no errors in the page or the server', () => {
            assert.deepEqual(errors, []);
            assert.doesNotMatch(log(), /^(warn|fail|crit):/m);
        });
    } finally {
        server.kill('SIGKILL');
        await browser?.close();
    }
}

main().catch(error => {
    console.log(`FAIL  ${error.stack}`);
    process.exitCode = 1;
});
