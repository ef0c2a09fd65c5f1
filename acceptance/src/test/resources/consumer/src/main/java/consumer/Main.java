package consumer;

import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Lapwing;

public final class Main {
    public static void main(String[] args) {
        int[][] costs = new int[300][300];
        for (int row = 0; row < costs.length; row++) {
            for (int column = 0; column < costs.length; column++) {
                costs[row][column] = (row + 1) * (column + 1);
            }
        }
        Assignment best = Lapwing.minimize(costs).orElseThrow();
        System.out.println(best.exactCost() + " by " + best.effort().solver().id() + " on "
                + best.effort().solver().kernel());
    }
}
