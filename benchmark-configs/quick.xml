<?xml version="1.0" encoding="UTF-8"?>
<!-- Three acceptors on two portfolios, in about 20 seconds. -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>quick</name>
  <warmUpSecondsSpentLimit>3</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>2</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>../data/department.xlsx</inputSolutionFile>
      <inputSolutionFile>generate --projects 100 --seed 1</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
  </inheritedSolverBenchmark>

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
    <name>Hill climbing</name>
    <solver>
      <localSearch>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
      </localSearch>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
