# After apt.sh: signs the repository with a key that apt does not know, exported to ~/key.asc.
package hello 1
release
gpg -q --batch --passphrase '' --quick-generate-key repo ed25519
gpg --clearsign -o /tmp/repo/InRelease /tmp/repo/Release
gpg --export --armor >key.asc
sudo sed -i 's/ .trusted=yes.//' /etc/apt/sources.list
