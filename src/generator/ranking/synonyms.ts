// Words that programmers use for one thing. Nothing here is about any one library.

/** The words and phrases of a line stand for one another. */
const LINES = `
add, plus, sum, total
add, append, push, insert, put
subtract, minus, sub
multiply, times, product
average, mean, avg
max, maximum, largest, biggest, greatest, highest, latest, longest
min, minimum, smallest, lowest, least, earliest, shortest
size, length, count, how many, number of
clamp, limit, restrict, constrain, bound
remove, delete, drop, omit, exclude, discard, erase, unset, without, get rid of
clear, empty, reset, remove all, delete all, remove everything
create, make, new, build, construct, generate, define
get, read, fetch, retrieve, obtain, lookup, look up, access
set, change, update, modify, assign, edit
write, save, store, persist
find, search, locate, lookup, look up
filter, select, keep, pick, where
has, contain, include, exist
copy, clone
unique, uniq, distinct, dedupe, deduplicate, duplicate, remove duplicates, drop duplicates, without duplicates
merge, combine, join, concat, concatenate, union
split, divide, chunk, batch, partition
flat, flatten
sort, order
shuffle, randomize, random order
reverse, invert, flip, backwards
reduce, fold, accumulate, aggregate
map, transform
each, iterate, loop, traverse, visit, walk
first, head
start, begin, beginning
end, finish, complete, done
last, final
previous, prev
stop, cancel, abort, terminate, kill
wait, delay, sleep, pause
run, execute, exec, call, invoke
listen, subscribe, watch, observe
emit, dispatch, trigger, fire, publish
handler, callback, listener
cache, memoize, memo
equal, equality, same, identical, compare, eq
diff, difference
intersect, intersection, overlap, common
is, check, test, whether
valid, validate, verify, check
parse, decode, deserialize
parse, from
stringify, serialize, encode, dump, to string
format, print, display, render, show
pretty, prettify, human, readable
to, convert, cast, coerce, turn
trim, strip
replace, substitute
capitalize, uppercase, upper case
default, fallback
optional, partial, not required
required, mandatory
error, exception, failure, fail, err
throw, raise
ok, success
async, asynchronous, promise
deep, nested, recursive
all, every
some, any
now, current, today
ago, relative, from now, to now
range, bounds, interval, span
expire, expiry, expiration, ttl, timeout
remaining, left
array, list
element, item, entry, member
object, obj, record, dictionary, dict
key, property, prop, field, attribute, attr
string, str, text
number, num, numeric
integer, int
boolean, bool
function, fn, func
argument, arg, parameter, param
option, setting, config, configuration
regex, regexp, pattern, regular expression
character, char, letter
index, position
directory, dir, folder
url, uri, link
request, req
response, res, reply
auth, authenticate, authentication, login
init, initialize, setup, set up
millisecond, millis, ms
zone, timezone, time zone, tz
unix, epoch, timestamp
color, colour
javascript, js
`;

export const synonymLines: string[][] = LINES.trim()
  .split('\n')
  .map((line) => line.split(', '));
