# Starts the JVM, for ./lissom and for the archive's bin/lissom. They set these, and then source it:
#   java      the program to run
#   lib       the folder of jars
#   launcher  the folder of this file and of the JVM's options
#   shared    a folder for the class-data archive; if it cannot be written, Lissom starts without one

# On Linux the JVM decodes file names by the locale, and cannot open most of them in the C locale.
[ ! -d /proc/self ] || export LC_ALL=C.UTF-8

same_age() {
  [ -e "$2" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# Archiving the parsed and verified classes halves the time to start. The JVM ignores an archive
# that does not fit it, so the two stamps only tell when it is worth making another.
make_archive() {
  command -p mkdir -p "$shared" && [ -w "$shared" ] || return 0
  # The user's options may name an agent, or a debugger to wait for.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  "$java" "@$launcher/jvm.options" "@$launcher/brief.options" -XX:+UseSerialGC "-XX:ArchiveClassesAtExit=$shared/$$.jsa" \
    -cp "$lib/*" dev.lissom.cli.Rehearsal && command -p mv -f "$shared/$$.jsa" "$shared/classes.jsa"
  command -p rm -f "$shared/$$.jsa"
  command -p touch -r "$java" "$shared/java.stamp"
  command -p touch -r "$lib" "$shared/lib.stamp"
}

case $java in
  */*) ;;
  *) java=$(command -v "$java") ;;
esac
if ! same_age "$java" "$shared/java.stamp" || ! same_age "$lib" "$shared/lib.stamp"; then
  (make_archive) </dev/null >/dev/null 2>&1 || true
fi

case ${1-} in
  render) options=jvm ;;
  preview | stdio) options=lasting ;;
  # Only GraalJS gives the optimising compiler enough to do there to make up for a slower first page.
  dev) [ -d "$lib/v8" ] && options=brief || options=lasting ;;
  *) options=brief ;;
esac

# The JVM refuses two collectors, so each of these gives way to the user's own choice. Little
# outlives the compilation of its file, so a small young generation costs a brief command no time.
collector=-XX:+UseSerialGC young=-Xmn16m archive=$shared/classes.jsa
[ $options = brief ] && [ "${1-}" != dev ] || young=
for option in ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-} ${LISSOM_JAVA_OPTS-}; do
  option=${option#[\"\']}
  case ${option%[\"\']} in
    # A file of options may hold anything.
    @* | -XX:Flags=* | -XX:VMOptionsFile=*) collector= young= archive= ;;
    -XX:[+-]Use*GC | -XX:+AggressiveHeap) collector= young= ;;
    -Xm[nsx]* | -XX:*HeapSize=* | -XX:*NewSize=* | -XX:NewRatio=* | -XX:*RAM*) young= ;;
    -Xshare:* | -XX:*Archive* | -XX:AOT*) archive= ;;
  esac
done

# Merely opening the engines' large jars would slow every command, so Lissom loads them itself.
set -- "-Dlissom.lib=$lib" -cp "$lib/*" dev.lissom.cli.Main "$@"
# shellcheck disable=SC2086 # The user's options are split into words on purpose.
set -- $collector $young ${LISSOM_JAVA_OPTS-} "$@"
[ ! -f "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
[ $options = jvm ] || set -- "@$launcher/$options.options" "$@"
exec "$java" "@$launcher/jvm.options" "$@"
