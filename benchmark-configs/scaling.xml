<?xml version="1.0" encoding="UTF-8"?>
<!-- How speed, memory and gain change with the size of the portfolio. About 3 minutes. -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>scaling</name>
  <warmUpSecondsSpentLimit>5</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <secondsSpentLimit>30</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <inputSolutionFile>generate --projects 50 --seed 1</inputSolutionFile>
      <inputSolutionFile>generate --projects 200 --seed 1</inputSolutionFile>
      <inputSolutionFile>generate --projects 1000 --seed 1</inputSolutionFile>
      <inputSolutionFile>generate --projects 5000 --seed 1</inputSolutionFile>
      <inputSolutionFile>generate --projects 10000 --seed 1</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
      <problemStatisticType>MOVE_EVALUATION_SPEED</problemStatisticType>
      <problemStatisticType>MEMORY_USE</problemStatisticType>
    </problemBenchmarks>
  </inheritedSolverBenchmark>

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
</plannerBenchmark>
