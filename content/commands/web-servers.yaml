- command: certbot
  summary: Get and renew free TLS certificates from Let's Encrypt
  needs: network
  examples: |
    # Get a free HTTPS certificate for nginx
    or: set up Let's Encrypt; enable HTTPS on my website; get an SSL cert for my domain; add SSL to nginx with certbot; make my site secure with a padlock
    sudo certbot --nginx -d example.org
    fill: host=example.org
    note: The domain must point to this server, and port 80 must be open. On Debian, install `python3-certbot-nginx` first.

    # Get a free HTTPS certificate for Apache
    or: set up Let's Encrypt on Apache; enable HTTPS in apache2; add SSL to an Apache site with certbot; SSL cert for httpd
    sudo certbot --apache -d example.org
    fill: host=example.org
    note: On Debian, install `python3-certbot-apache` first.

    # Renew Let's Encrypt certificates
    or: my certbot certificate is about to expire; renew an SSL cert; refresh the HTTPS certificate of my site; test automatic certificate renewal
    sudo certbot renew
    note: A timer usually does this for you. Add `--dry-run` to test that it will work.

    # List the certificates that certbot manages
    or: show my Let's Encrypt certificates; where did certbot put the certificate files; which domains have a certbot cert; path of fullchain.pem
    sudo certbot certificates
  pitfalls: |
    Let's Encrypt limits repeated requests, so experiment with `--dry-run`.
  related: openssl, nginx
  objectives: basics

- command: nginx
  summary: Serve websites, or pass requests on to other servers
  needs: package
  examples: |
    # Check the nginx configuration for mistakes
    or: test the nginx config; validate nginx.conf before a restart; find a syntax error in an nginx site; is my nginx config OK
    sudo nginx -t

    # Apply a changed nginx configuration
    or: reload nginx without downtime; make nginx pick up my config changes; I edited an nginx site and nothing changed; reread nginx.conf
    sudo nginx -t && sudo systemctl reload nginx

    # Enable an nginx site
    or: activate a server block; link sites-available to sites-enabled; turn on an nginx virtual host; add a website to nginx
    sudo ln -s /etc/nginx/sites-available/shop /etc/nginx/sites-enabled/
    note: This layout is Debian's and Ubuntu's. Reload nginx afterwards.

    # Show the whole configuration that nginx uses
    or: where is the nginx config file; dump the nginx settings with all includes; which config files does nginx load; find the document root of nginx
    sudo nginx -T
  pitfalls: |
    The reason for a 403 or 502 page is usually in /var/log/nginx/error.log.
  related: certbot, systemctl, curl
  objectives: basics
