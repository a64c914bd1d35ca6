"""What a person does in a browser."""

import base64

from playwright.sync_api import expect

expect.set_options(timeout=60_000)

_DROP = """([selector, name, encoded]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0))], name));
  document.querySelector(selector).dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def drop(tab, name, content, on="body"):
    content = content.encode() if isinstance(content, str) else content
    tab.evaluate(_DROP, [on, name, base64.b64encode(content).decode()])


def go(tab, name):
    """Waits for the new page. The old one counts as loaded too, and would ignore a file that is dropped next."""
    with tab.expect_navigation():
        tab.get_by_role("link", name=name, exact=True).first.click()


def downloaded(tab, selector, path):
    with tab.expect_download(timeout=300_000) as waited:
        tab.click(selector)
    waited.value.save_as(path)
    return path
