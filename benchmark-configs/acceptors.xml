<?xml version="1.0" encoding="UTF-8"?>
<!-- Which acceptor shortens plans most, with three seeds each. About 14 minutes. -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>acceptors</name>
  <warmUpSecondsSpentLimit>5</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>10</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>generate --projects 50 --seed 1</inputSolutionFile>
      <inputSolutionFile>generate --projects 200 --seed 1</inputSolutionFile>
      <inputSolutionFile>generate --projects 100 --seed 1 --leave --deadlines --networks</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
    <subSingleCount>3</subSingleCount>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>Late acceptance 10</name>
    <solver>
      <localSearch>
        <acceptor>
          <lateAcceptanceSize>10</lateAcceptanceSize>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Late acceptance 50</name>
    <solver>
      <localSearch>
        <acceptor>
          <lateAcceptanceSize>50</lateAcceptanceSize>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Late acceptance 400</name>
    <solver>
      <localSearch>
        <acceptor>
          <lateAcceptanceSize>400</lateAcceptanceSize>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Simulated annealing 100</name>
    <solver>
      <localSearch>
        <acceptor>
          <simulatedAnnealingStartingTemperature>[0]hard/[0/0/100/0/0/0]soft</simulatedAnnealingStartingTemperature>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Simulated annealing 1000</name>
    <solver>
      <localSearch>
        <acceptor>
          <simulatedAnnealingStartingTemperature>[0]hard/[0/0/1000/0/0/0]soft</simulatedAnnealingStartingTemperature>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Simulated annealing 10000</name>
    <solver>
      <localSearch>
        <acceptor>
          <simulatedAnnealingStartingTemperature>[0]hard/[0/0/10000/0/0/0]soft</simulatedAnnealingStartingTemperature>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Hill climbing</name>
    <solver>
      <localSearch>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Tabu search</name>
    <solver>
      <localSearch>
        <acceptor>
          <entityTabuSize>3</entityTabuSize>
        </acceptor>
        <forager>
          <acceptedCountLimit>50</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>
  <solverBenchmark>
    <name>Great deluge</name>
    <solver>
      <localSearch>
        <acceptor>
          <acceptorType>GREAT_DELUGE</acceptorType>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
