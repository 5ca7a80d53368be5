- command: jq
  summary: Pick out, filter and reshape JSON
  examples: |
    # Pretty-print JSON
    or: format, indent or validate a JSON file; make JSON readable; beautify json output; view a json file nicely; format JSON; beautify or indent JSON
    jq . data/settings.json
    fill: file=data/settings.json

    # Get one value from JSON
    or: parse and extract a field or key, without quotes; read a JSON property in bash; parse json in a shell script; value of a key with jq; parse JSON in Bash; extract a field from an API response; read a key with jq
    jq -r .service data/settings.json

    # Print each item of a JSON array
    or: list elements one per line; loop over a json array; iterate with jq; unpack a JSON list
    jq -r '.backends[]' data/settings.json

    # Change a value in JSON
    or: set or update a key; modify a field with jq; add a key to JSON; replace a json property; edit a JSON value
    jq '.debug = true' data/settings.json

    # Filter JSON objects by a field
    or: select the entries that meet a condition; jq select; search a JSON array by value; find objects where a key matches; select JSON items by a condition
    echo '[{"id":1,"up":true},{"id":2,"up":false}]' | jq -c '.[] | select(.up)'

    # List the keys of a JSON object
    or: field names; property names of json; what keys does this JSON have; top-level json fields
    jq keys data/settings.json

    # Get a nested value from JSON
    or: read a deep key with jq; access a field inside an object; JSON path lookup; first element of a JSON array
    echo '{"user":{"tags":["a","b"]}}' | jq -r '.user.tags[0]'

    # Count the items in a JSON array
    or: length of a JSON list; how many elements with jq; number of records in JSON; size of an array in json; get the length of a JSON array
    jq '.backends | length' data/settings.json

    # Convert JSON to CSV
    or: export JSON as a table; jq to csv; flatten objects to rows; print several JSON fields on a line
    echo '[{"id":1,"name":"Ada"}]' | jq -r '.[] | [.id, .name] | @csv'

    # Build JSON from shell variables
    or: pass a variable to jq; create a JSON string in bash; escape text for JSON; make a request body safely
    jq -n --arg user "$USER" '{name: $user}'

    # Delete a key from JSON
    or: remove a field with jq; drop a property; strip an attribute from an object; omit a JSON key
    jq 'del(.debug)' data/settings.json

    # Edit a JSON file in place
    or: save jq output to the same file; update a json config from a script; jq overwrite; modify package.json from the shell
    jq '.port = 9090' data/settings.json > tmp.json && mv tmp.json data/settings.json
    after: cat data/settings.json
    fill: file=data/settings.json

    # Merge two JSON files
    or: combine JSON objects; overlay one json on another; deep merge with jq; join json documents
    before: echo '{"debug":true}' > extra.json
    jq -s '.[0] * .[1]' data/settings.json extra.json

    # Put JSON on one line
    or: minify JSON; compact json output; remove whitespace from JSON; single-line json
    jq -c . data/settings.json
    fill: file=data/settings.json

    # Pretty-print XML
    or: format an XML file; indent xml; make XML readable; check that XML is well formed
    needs: package
    xmllint --format feed.xml
    fill: file=feed.xml

    # Get a value from XML
    or: parse XML in the shell; XPath query; extract a tag's text; read an xml element in a script
    needs: package
    xmllint --xpath 'string(//title)' feed.xml
    fill: file=feed.xml

    # Sort a JSON array by a field
    or: order json objects; jq sort_by; rank records by a key; sorted JSON list
    echo '[{"id":2},{"id":1}]' | jq -c 'sort_by(.id)'

    # Add an item to a JSON array
    or: append with jq; push to a json list; extend an array in JSON; insert an element
    jq '.backends += ["web3"]' data/settings.json

    # Compare two JSON files
    or: diff json ignoring key order; are two JSON documents equal; json differences; normalise and compare
    before: jq '.port = 9090' data/settings.json > new.json
    diff <(jq -S . data/settings.json) <(jq -S . new.json)
    status: 1
  pitfalls: |
    It cannot edit in place, and `jq … f > f` empties the file. Write to another file, then `mv`.
    A missing key gives `null` and success. `-e` makes that a failure.
  related: curl, awk
  objectives: text
