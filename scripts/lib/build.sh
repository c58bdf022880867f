# shellcheck shell=bash disable=SC2034,SC2154
# The part of locate.sh for a checkout: builds the sources unless that has been done.
# Each state of the sources has a folder of its own, so a build never changes the jar of a running job.

sources_checksum() (
  cd "$root" || exit
  find pom.xml core/pom.xml jobs/pom.xml core/src/main core/src/vector jobs/src/main -type f -exec cksum {} + |
    LC_ALL=C sort | cksum | tr -c '0-9\n' -
)

# Waits for the lock on descriptor 9, which the system frees however its holder ends.
lock() {
  if command -v flock >/dev/null; then
    flock 9
  else
    perl -e 'open(my $file, ">&=", 9) or die $!; flock($file, 2) or die $!'
  fi
}

build() {
  local output=$root/jobs/target/quick version
  command -v mvn >/dev/null || fail "Maven is needed to build this checkout: put mvn on PATH"
  echo "altsym: building, which is needed only after a change of the sources" >&2
  (cd "$root" && MAVEN_OPTS="-Djansi.mode=strip -Djansi.noreset=true ${MAVEN_OPTS-}" \
    mvn -B -q -Dquick -Dmaven.test.skip -pl jobs -am package) </dev/null >&2 ||
    fail "the build failed"
  version=$(sed -n 's:.*<spark.version>\(.*\)</spark.version>.*:\1:p' "$root/pom.xml")
  find "$builds" -mindepth 1 -maxdepth 1 -type d -mtime +7 -exec rm -rf {} +
  mkdir -p "$cache"
  ln -sfn "../../quick/spark-$version" "$spark"
  cp "$output/altsym-jobs.jar" "$jar.new"
  mv "$jar.new" "$jar"
}

builds=$root/jobs/target/builds
cache=$builds/$(sources_checksum)
jar=$cache/altsym-jobs.jar
spark=$cache/spark

if [[ ! -f $jar || ! -d $spark/jars ]]; then
  mkdir -p "$builds" || fail "cannot build in $root"
  {
    lock
    [[ -f $jar && -d $spark/jars ]] || build
  } 9>"$builds/lock"
fi
