"""Carries Selenium's commands to Firefox's own Marionette, in place of geckodriver, which Debian 12 does not have.

Marionette has WebDriver's commands under other names. A message is its length, a colon and a JSON array.
"""

import itertools
import json
import socket

from selenium.webdriver.remote.command import Command

from .tab import PATIENCE_S

NAMES = {
    Command.NEW_SESSION: "NewSession",
    Command.SET_TIMEOUTS: "SetTimeouts",
    Command.SET_WINDOW_RECT: "SetWindowRect",
    Command.GET: "Navigate",
    Command.REFRESH: "Refresh",
    Command.W3C_EXECUTE_SCRIPT: "ExecuteScript",
    Command.FIND_CHILD_ELEMENT: "FindElement",
    Command.CLICK_ELEMENT: "ElementClick",
    Command.SEND_KEYS_TO_ELEMENT: "ElementSendKeys",
    Command.W3C_ACTIONS: "PerformActions",
}


class Marionette:
    def __init__(self, port):
        with socket.create_connection(("127.0.0.1", port), timeout=2 * PATIENCE_S) as connection:
            self._stream = connection.makefile("rwb")
        self._numbers = itertools.count()
        self._receive()

    def _receive(self):
        length = b""
        while (byte := self._stream.read(1)) != b":":
            if not byte:
                raise ConnectionError("Firefox has ended.")
            length += byte
        return json.loads(self._stream.read(int(length)))

    def execute(self, command, parameters):
        parameters.pop("sessionId", None)
        if command == Command.FIND_CHILD_ELEMENT:
            parameters["element"] = parameters.pop("id")
        message = json.dumps([0, next(self._numbers), f"WebDriver:{NAMES[command]}", parameters]).encode()
        self._stream.write(b"%d:%b" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        if error:
            return {"status": 500, "value": json.dumps({"value": error})}
        return result if result and "value" in result else {"value": result}

    def close(self):
        self._stream.close()
