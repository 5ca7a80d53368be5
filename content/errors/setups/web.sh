# listen PORT STATUS: a web server on loopback that gives this status to every request.
listen() {
  printf 'HTTP/1.0 %s\r\nContent-Length: 0\r\n\r\n' "$2" >"/tmp/reply$1"
  socat "TCP-LISTEN:$1,bind=127.0.0.1,reuseaddr,fork" "SYSTEM:head -n 1 >/dev/null; cat /tmp/reply$1; sleep 0.1" 2>/dev/null &
  until nc -z 127.0.0.1 "$1"; do sleep 0.05; done
}

# listen_tls NAME [DAYS]: an HTTPS server on port 8443, whose self-signed certificate is ~/cert.pem.
listen_tls() {
  openssl req -new -newkey ed25519 -nodes -subj "/CN=$1" -keyout key.pem 2>/dev/null |
    openssl x509 -req -key key.pem -days "${2:-1}" -out cert.pem 2>/dev/null
  openssl s_server -quiet -www -accept 127.0.0.1:8443 -cert cert.pem -key key.pem >/dev/null 2>&1 &
  until nc -z 127.0.0.1 8443; do sleep 0.05; done
}
