"""A server of one file on loopback, which keeps the headers of what it is asked."""

import threading
import zlib
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class FeedServer(ThreadingHTTPServer):
    def __init__(self, data):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/feed"
        self.data = data
        self.refusal = None  # a status and headers to answer with instead
        self.may_answer = None  # an event to wait for
        self.requests, self.statuses = [], []

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.005,), daemon=True).start()
        return self

    def __exit__(self, *_error):
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.requests.append(self.headers)
        if server.may_answer:
            server.may_answer.wait(60)
        data = server.data
        etag = f'"{zlib.crc32(data)}"'
        usual = 304 if self.headers["If-None-Match"] == etag else 200, {"ETag": etag}
        status, headers = server.refusal or usual
        body = data if status == 200 else b""
        with suppress(ConnectionError):
            self.send_response(status)
            for name, value in (headers | {"Content-Length": len(body)}).items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(body)
        server.statuses.append(status)

    def log_message(self, *_arguments):
        pass
