"""A visitor without a browser: it speaks Streamlit's own protocol to a server on loopback."""

import random
import re
import time
from urllib.parse import parse_qs

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection

from oilwedge.course import HOME
from oilwedge.inputs.links import FIELDS


class Client:
    """One session, on one page."""

    def __init__(self, socket: ClientConnection, page: str, query: str = "") -> None:
        self.socket, self.page, self.query = socket, "" if page == HOME else page, query
        self.inputs: dict[str, tuple[str, str]] = {}
        """For each text input: its widget id, and its first text."""
        self.received = b""
        self.errors = 0
        self._page_hash = ""
        self.rerun()

    def rerun(self, widget: str = "", text: str = "") -> float:
        """Return the seconds from asking for a rerun to its end."""
        message = BackMsg()
        asked = message.rerun_script
        asked.page_name, asked.page_script_hash, asked.query_string = self.page, self._page_hash, self.query
        if widget:
            asked.widget_states.widgets.add(id=widget, string_value=text)
        start, self.received = time.perf_counter(), b""
        self.socket.send(message.SerializeToString())
        while True:
            data = self.socket.recv(60, decode=False)
            self.received += data
            reply = ForwardMsg.FromString(data)
            element = reply.delta.new_element
            self.errors += element.HasField("exception")
            if element.HasField("text_input"):
                self.inputs.setdefault(
                    element.text_input.id.partition("input-")[2], (element.text_input.id, element.text_input.value)
                )
            if reply.HasField("page_info_changed"):
                self.query = reply.page_info_changed.query_string
            if reply.HasField("navigation"):
                self._page_hash = reply.navigation.page_script_hash
            if reply.HasField("script_finished") and reply.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                return time.perf_counter() - start

    def numeric_keys(self) -> list[str]:
        """Return the inputs that hold a plain quantity."""
        return [
            key
            for key, (_, text) in self.inputs.items()
            if key in FIELDS and FIELDS[key].is_quantity and re.fullmatch(r"[\d.]+", text)
        ]

    def change(self, key: str, rng: random.Random) -> float:
        """Give an input a value that no cache has seen, and return the rerun's seconds."""
        widget, first = self.inputs[key]
        text = f"{float(first) * rng.uniform(0.95, 1):.7g}"
        seconds = self.rerun(widget, text)
        self.errors += not parse_qs(self.query)[key][0].startswith(text)
        return seconds
