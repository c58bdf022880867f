# shellcheck shell=bash disable=SC2034
# Finds the parts of altsym for the scripts beside this folder, and builds them in a checkout. Sets:
#   scripts, root  the folder of the scripts, and its parent
#   java           the JVM
#   jar            the jobs jar
#   spark          the bundled Spark, whose libraries are in $spark/jars
#   cache          a folder for files that can be made again

fail() {
  echo "altsym: $*" >&2
  exit 1
}

# Prints what the user's site adds to the class path of the bundled Spark, each part after a colon.
site_class_path() {
  local part
  for part in "${HADOOP_CONF_DIR-}" "${YARN_CONF_DIR-}" "${ALTSYM_CLASSPATH-}"; do
    printf %s "${part:+:$part}"
  done
}

scripts=$(CDPATH='' cd -P -- "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
root=${scripts%/*}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "Java 17 or later is needed: put java on PATH, or set JAVA_HOME to its installation"

# Java takes the encoding of file names and arguments from the locale, and in the C locale, which is
# also what a locale that is not installed comes to, it can spell nothing but ASCII.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | '') { export LC_ALL=C.UTF-8; } 2>/dev/null ;;
esac

if [[ -f $root/lib/altsym-jobs.jar ]]; then
  jar=$root/lib/altsym-jobs.jar
  spark=$root/spark
  cache=${XDG_CACHE_HOME:-${HOME:-$root}/.cache}/altsym
else
  # shellcheck source=scripts/lib/build.sh
  source "$scripts/lib/build.sh"
fi
