<?xml version="1.0" encoding="UTF-8"?>
<!-- The last steps of `mvn package`. -->
<project default="release">
  <!-- The launcher trusts a jar that is newer than its sources. So the jar gets its name only when
       it is whole, and the date of the build's start, so that an edit during the build counts. -->
  <target name="jar">
    <touch file="target/p3d.jar.part" datetime="${started}" pattern="yyyy-MM-dd HH:mm:ss.SSSZ"/>
    <move file="target/p3d.jar.part" tofile="target/p3d.jar"/>
  </target>

  <target name="release" depends="jar" unless="quick">
    <java jar="target/p3d.jar" fork="true" failonerror="true" logError="true" output="target/p3d-completion.bash">
      <arg value="generate-completion"/>
    </java>
    <property name="top" value="p3d-${version}"/>
    <delete file="target/${top}.zip"/>
    <!-- The jar is nearly all of it, and is compressed already. -->
    <zip destfile="target/${top}.zip" compress="false">
      <zipfileset file="src/dist/p3d" prefix="${top}" filemode="755"/>
      <zipfileset file="src/dist/p3d.cmd" prefix="${top}"/>
      <zipfileset file="src/dist/launch.sh" prefix="${top}/lib"/>
      <zipfileset file="target/p3d.jar" prefix="${top}/lib"/>
      <zipfileset file="target/p3d-completion.bash" prefix="${top}"/>
      <zipfileset dir="." includes="README.md docs/** data/** benchmark-configs/**" prefix="${top}"/>
    </zip>
  </target>
</project>
