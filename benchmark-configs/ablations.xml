<?xml version="1.0" encoding="UTF-8"?>
<!-- The default search beside itself less one part at a time, in about 4 minutes. Each run is that of
     p3d plan with the engine timefold and a move limit of 400000. -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>ablations</name>
  <warmUpSecondsSpentLimit>0</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <moveCountLimit>400000</moveCountLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>generate --varied --projects 30 --deadlines 1 --leave --load 0.9 --seed 12</inputSolutionFile>
      <inputSolutionFile>generate --varied --projects 60 --deadlines 1 --leave --load 1 --seed 15</inputSolutionFile>
      <inputSolutionFile>generate --projects 150 --seed 23</inputSolutionFile>
      <inputSolutionFile>generate --projects 500 --seed 27</inputSolutionFile>
    </problemBenchmarks>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>The default</name>
    <solver>
      <customPhase/>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>No rule search</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="ruleSearch.share" value="0"/>
          <property name="ruleSearch.datedShare" value="0"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>Whole passes only</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="ruleSearch.whole" value="1"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>No LP guides in the search</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="pipeline.leastMoves" value="1000000000"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>A fixed penalty</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="penalty.factor" value="1"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>No shadow prices</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="shadow.usable" value="0"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>Shadow prices in the guides only</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="shadow.share" value="0"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>No rivals</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="ruin.rivals" value="0"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>No preference for troubled projects</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="ruin.troubled" value="0"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>No slope on scarce work</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="score.earlyWork" value="0"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>Whole weeks only</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="score.hours" value="0"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>No portfolio is large</name>
    <solver>
      <customPhase>
        <customProperties>
          <property name="size.large" value="1000000000"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
