# What a challenge's set-up can call. All of it follows from $SEED, so that a data set can be made again.
# The draws wait on descriptors, because a subshell such as $(pick a b) would reseed $RANDOM.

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

_shuffle() { awk -v seed="$1" 'BEGIN { srand(seed) } { line[NR] = $0 }
  END { for (n = NR; n > 0; n--) { k = int(rand() * n) + 1; print line[k]; line[k] = line[n] } }'; }
exec {_draws}<<<"$(awk -v seed="$SEED" 'BEGIN { srand(seed); for (n = 0; n < 5000; n++) print int(rand() * 2^30) }')"
exec {_unused_words}<<<"$(printf '%s\n' $_words | _shuffle "$SEED")"
exec {_unused_people}<<<"$(printf '%s\n' $_people | _shuffle "$SEED")"

# Running out must end the set-up, even from inside $(...).
_next() { read -r -u "$1" _value || { echo "There are no more $2." >&2; kill $$; exit 1; }; }
_several() { local _n; for ((_n = 0; _n < $1; _n++)); do _next "$2" "$3"; echo "$_value"; done; }

number() { _next "$_draws" 'random numbers'; echo $(($1 + _value % ($2 - $1 + 1))); }
pick() { _next "$_draws" 'random numbers'; shift $((_value % $#)); printf '%s\n' "$1"; }
chance() { _next "$_draws" 'random numbers'; ((_value % 100 < $1)); }
word() { words 1; }
words() { _several "$1" "$_unused_words" 'unused words'; }
person() { people 1; }
people() { _several "$1" "$_unused_people" 'unused names'; }
# It reads all its input before it draws, so the commands that feed it draw first.
shuffled() { local _lines; mapfile -t _lines; printf '%s\n' "${_lines[@]}" | _shuffle "$(number 0 999999999)"; }
