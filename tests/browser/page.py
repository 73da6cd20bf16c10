"""Uses the pages that tests/scripts/page.sh has written, as a reader would."""
import pathlib
import unittest

from browser import Browser

SURVEY = pathlib.Path(__file__).with_name("survey.js").read_text()
MARKUP = "</script><b>"


class Page(unittest.TestCase):
    def open(self, path):
        browser.open(path)
        self.assertEqual(browser.seen("Runtime.exceptionThrown"), [])

    def step(self):
        return int(browser.text("#count").split()[1])

    def survey(self, path):
        self.open(path)
        found = browser.evaluate(SURVEY)
        self.assertEqual(found["faults"], [])
        self.assertEqual(browser.seen("Runtime.exceptionThrown"), [])
        return found["steps"]

    def test_buttons_keys_and_slider(self):
        self.open("accounts.html")
        last = int(browser.text("#count").split()[-1])
        self.assertEqual(self.step(), 1)
        for button, step in [("#forward", 2), ("#forward", 3), ("#back", 2), ("#last", last), ("#first", 1)]:
            browser.click(button)
            self.assertEqual(self.step(), step, button)
        for key, step in [("ArrowLeft", 1), ("ArrowRight", 2), ("PageDown", 12), ("End", last),
                          ("ArrowRight", last), ("ArrowLeft", last - 1), ("Home", 1)]:
            browser.press(key)
            self.assertEqual(self.step(), step, key)
        browser.click("#slider")
        middle = self.step()
        self.assertAlmostEqual(middle, last / 2, delta=1)
        browser.press("ArrowRight")
        self.assertEqual(self.step(), middle + 1, "a key moves one step while the slider has the focus")

    def test_it_asks_for_nothing_but_itself(self):
        self.open("accounts.html")
        requests = [event["request"]["url"] for event in browser.seen("Network.requestWillBeSent")]
        self.assertEqual(requests, [pathlib.Path("accounts.html").resolve().as_uri()])

    def test_frames_source_and_output(self):
        steps = self.survey("accounts.html")
        assigned = next(index for index, step in enumerate(steps) if "f1: [parent=g]balance: 50" in step["frames"])
        self.assertIn("f1: [parent=g]balance: 100", steps[assigned - 1]["frames"])
        self.assertEqual(steps[assigned]["marked"], "(set! balance (- balance amount))")
        self.assertIn("f3: [parent=f1]amount: 50", steps[assigned]["frames"])
        self.assertEqual(steps[assigned]["output"], "")
        self.assertEqual(steps[-1]["output"], "50\n")
        self.assertEqual(steps[-1]["frames"][1:], ["f1: [parent=g]balance: 50", "f2: [parent=g]balance: 100"])

    def test_data_and_an_error(self):
        last = self.survey("data.html")[-1]
        self.assertIn("car: expected a pair", last["words"])
        self.assertEqual(last["marked"], "(car λist)")
        self.assertTrue(last["frames"][-1].endswith("[parent=g]λist: ()"), last["frames"])

    def test_markup_stays_text(self):
        self.survey("markup.html")
        for selector in ("#source", "#source-name", "#output", "#words", "#shapes"):
            self.assertIn("<b>" if selector == "#source-name" else MARKUP, browser.text(selector))
        self.assertEqual(browser.evaluate("document.querySelectorAll('b').length"), 0)
        self.assertEqual(browser.evaluate("document.scripts.length"), 2)

    def test_markup_stays_text_in_svg(self):
        self.open("markup.svg")
        self.assertEqual(browser.evaluate("document.querySelectorAll('b, script, parsererror').length"), 0)
        self.assertIn(f'"{MARKUP}"', browser.text("svg"))

    def test_a_long_run_is_cut(self):
        self.open("long.html")
        self.assertIn("cut after 2000 steps", browser.text("#notice"))
        browser.press("End")
        self.assertEqual(self.step(), 2001)
        self.assertIn("total: 4501500", browser.text("#shapes"))
        self.assertEqual(browser.text("#output"), "4501500")


with Browser() as browser:
    unittest.main()
