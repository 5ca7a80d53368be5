# What a challenge's set-up can call. All of it follows from $SEED, so that a data set can be made again.
# What is next waits on a descriptor, because a subshell such as $(pick a b) would forget a variable.
# It starts no program, as a verdict has only a second.

_words='acorn amber anchor apple arrow aspen badge bamboo basil beacon berry birch bison blaze bloom bramble
breeze brick bridge brook cabin cactus camel candle canyon carbon cedar chalk cherry cliff clover cobalt comet
copper coral cotton crane creek crystal daisy delta denim desert dolphin dune eagle ember fable falcon fern
ferry field flint forest fossil frost garnet gecko ginger glacier granite grape gravel harbor hazel heron honey
igloo indigo iris island ivory jade jasper jungle kayak kelp kettle kiwi lagoon lantern lava lemon lilac linen
lotus magnet mango maple marble meadow melon meteor mint moss nectar nickel nutmeg oasis ocean olive onyx orbit
orchid otter panda paper pearl pebble pepper piano pilot pine planet plum pond poppy prism quartz quill rabbit
radar raven reef ridge river robin rocket saddle sage salmon shadow silver slate sparrow spruce stone storm
summit tiger timber topaz torch tulip tundra valley velvet violet walnut walrus willow winter yarrow zebra zinc'
_people='ada amir anya arjun beth bruno carla chen dara diego elena emeka farah felix gita goran hana hugo ines
ivan jamal julia kenji kira lars leila marco mina nadia noah olga omar pablo priya quinn rafa rosa sami sofia
tariq tessa umar uma vera viktor wanda wei ximena yara yusuf zane zoe'

# Reorders the array _lines.
_shuffle() {
  local _n _k _line
  RANDOM=$1
  for ((_n = ${#_lines[@]} - 1; _n > 0; _n--)); do
    _k=$(((RANDOM << 15 | RANDOM) % (_n + 1)))
    _line=${_lines[_n]} _lines[_n]=${_lines[_k]} _lines[_k]=$_line
  done
}
_queue() { printf -v _text '%s\n' "${@:2}"; eval "exec {$1}<<<\"\${_text%?}\""; }

_queue _turns {1..5000}
_lines=($_words); _shuffle "$SEED"; _queue _unused_words "${_lines[@]}"
_lines=($_people); _shuffle $((SEED / 2 + 7919 * (SEED % 2 + 1))); _queue _unused_people "${_lines[@]}"

# Running out must end the set-up, even from inside $(...).
_next() { read -r -u "$1" _value || { echo "There are no more $2." >&2; kill $$; exit 1; }; }
_several() { local _n; for ((_n = 0; _n < $1; _n++)); do _next "$2" "$3"; echo "$_value"; done; }
# SplitMix64, of the seed and the turn.
_draw() {
  _next "$_turns" 'random numbers'
  _value=$(((SEED * 8192 + _value) * 0x9e3779b97f4a7c15))
  _value=$(((_value ^ (_value >> 30 & 0x3ffffffff)) * 0xbf58476d1ce4e5b9))
  _value=$(((_value ^ (_value >> 27 & 0x1fffffffff)) * 0x94d049bb133111eb))
  _value=$((_value >> 16 & 0xffffffffffff))
}

number() { _draw; echo $(($1 + _value % ($2 - $1 + 1))); }
pick() { _draw; shift $((_value % $#)); printf '%s\n' "$1"; }
chance() { _draw; ((_value % 100 < $1)); }
word() { words 1; }
words() { _several "$1" "$_unused_words" 'unused words'; }
person() { people 1; }
people() { _several "$1" "$_unused_people" 'unused names'; }
# It reads all its input before it draws, so the commands that feed it draw first.
shuffled() {
  local _lines
  mapfile -t _lines
  _draw
  _shuffle $((_value % 2147483647))
  ((${#_lines[@]} == 0)) || printf '%s\n' "${_lines[@]}"
}
