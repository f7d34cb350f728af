"""One visitor in a browser."""

import re
from urllib.parse import urlsplit

from playwright.sync_api import expect

# Under a page's address, Streamlit first looks for its server there, and gets a 404.
_OWN_PROBE = re.compile(r"/\w+/_stcore/(health|host-config)$")


class Visitor:
    def __init__(self, context, url):
        self.context, self.faults = context, []
        context.route(lambda asked: urlsplit(asked).hostname not in ("127.0.0.1", None), self._refuse)
        self.page = context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("console", self._note)
        self.page.goto(url)
        self.main = self.page.get_by_test_id("stMain")
        self.settle()

    def _refuse(self, route):
        self.faults.append(f"outside request: {route.request.url}")
        route.abort()

    def _note(self, message):
        if message.type == "error" and not _OWN_PROBE.search(message.location["url"]):
            self.faults.append(message.text)

    def settle(self):
        expect(self.main.locator("h1")).to_be_visible()
        self.page.wait_for_url(re.compile("projector="))
        self.page.wait_for_selector("[data-test-script-state=notRunning]")

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def type(self, label, text):
        self.field(label).fill(text)
        self.field(label).press("Enter")

    def click(self, text):
        self.page.get_by_text(text, exact=True).locator("visible=true").first.click()

    def go(self, group, title):
        self.page.get_by_test_id("stTopNavSection").filter(has_text=group).click()
        self.page.get_by_role("menuitem", name=title, exact=True).click()
        expect(self.main.locator("h1")).to_have_text(title)

    def sees(self, text):
        expect(self.main).to_contain_text(text)

    def upload(self, name, content):
        self.page.locator("input[type=file]").set_input_files(
            {"name": name, "mimeType": "text/plain", "buffer": content}
        )

    def download(self, text):
        with self.page.expect_download() as started:
            self.click(text)
        return started.value.path().read_bytes()

    def leave(self):
        self.faults += self.page.locator("[data-testid=stException], .katex-error").all_inner_texts()
        self.context.close()
        return self.faults
