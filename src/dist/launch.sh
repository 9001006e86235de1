# shellcheck shell=bash
# Starts the jar quickly. Shared by the launchers of the repository and of the release archive.

fail() {
  echo "p3d: $1" >&2
  exit 1
}

find_java() {
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java ]] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java."
  else
    java=$(command -v java) || fail "Java 17 or later is needed. Put java on the PATH, or set JAVA_HOME."
  fi
  # In an ASCII locale Java cannot open a file whose name has other letters.
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
  esac
}

# with_lock FILE COMMAND... The system frees the lock however its holder ends.
with_lock() {
  local file=$1
  shift
  {
    # macOS has no flock command.
    flock 9 2>/dev/null || perl -e 'flock STDIN, 2' <&9 2>/dev/null || true
    "$@"
  } 9>>"$file"
}

# The cache holds OR-Tools' native libraries, and a class archive that fits one jar and one Java.
is_prepared() {
  [[ -f $stamp && ! $jar -nt $stamp && ! $jar -ot $stamp && $(<"$stamp") == "$fitted" ]]
}

prepare() {
  is_prepared && return
  [[ ! -t 2 ]] || echo "Preparing p3d to start quickly. This happens once." >&2
  rm -rf "$cache/native" "$cache/rehearsal" "$archive"
  # Java crashes on half an archive, so it gets its name last. Without one, p3d only starts slower.
  local classes=$cache/classes.txt
  if "$java" "${options[@]}" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$classes" \
    -cp "$jar" p3d.cli.Rehearsal "$cache/rehearsal" </dev/null &&
    "$java" -XX:-UsePerfData -Xshare:dump -XX:SharedClassListFile="$classes" \
      -XX:SharedArchiveFile="$archive.part" -cp "$jar"; then
    mv -f "$archive.part" "$archive" || true
  elif (($? == 130)); then
    exit 130
  fi >/dev/null 2>&1
  rm -rf "$cache/rehearsal" "$classes" "$archive.part"
  { echo "$fitted" >"$stamp" && touch -r "$jar" "$stamp"; } 2>/dev/null || true
}

# launch JAR ARGUMENT...
launch() {
  local jar=$1
  shift
  local cache=${jar%/*}/cache
  local archive=$cache/classes.jsa stamp=$cache/prepared
  local fitted
  fitted="$jar $(ls -iL "$java")" # An update of Java changes its inode.
  local options=(-XX:-UsePerfData -Xlog:disable)
  local own="${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  # The search makes much short-lived garbage. Java refuses two collectors, so the user's stands alone.
  [[ $own =~ -XX:\+Use[A-Za-z0-9]+GC ]] || options+=(-XX:+UseParallelGC)
  [[ $own =~ -Xm[xsn]|RAM|HeapSize ]] || options+=(-XX:InitialRAMPercentage=3 -XX:MaxRAMPercentage=50)
  # A run that does not search is over before the optimising compiler pays for itself.
  if [[ ${1:-} =~ ^(check|init|diff|generate)$ || " $* " =~ \ --engine[\ =]draft\  && ${1:-} == plan ]]; then
    options+=(-XX:TieredStopAtLevel=1)
  fi
  # From Java 24 on, Protocol Buffers would draw a warning.
  options+=(-Dsun.misc.unsafe.memory.access=allow -Dp3d.natives="$cache/native")

  if ! is_prepared && mkdir -p "$cache" 2>/dev/null && [[ -w $cache ]]; then
    with_lock "$cache/lock" prepare
  fi
  if ! is_prepared; then
    options+=(-Dp3d.natives=)
  elif [[ -f $archive ]]; then
    options+=(-XX:SharedArchiveFile="$archive")
  fi
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  exec "$java" "${options[@]}" ${JAVA_OPTS:-} -jar "$jar" "$@"
}
