package org.anergy.planning.life;

/**
 * What the hours of each block of the year cost, by how far the walls have fallen and by the price of the ground's
 * heat. Every year has the same demands, so one table serves them all. Its rows lie {@link #ROW_K} apart.
 */
public interface BlockCosts {
    /** Fine enough to tell where a limit begins to hold the loads back. */
    double ROW_K = 1;

    /** The table's wall lacks the fall from the hour's own load, which is taken to have lasted for so many hours. */
    double peakHours();

    /** The blocks of a year, all of one length. */
    int blocks();

    /** No kWh is worth more. */
    double dearestPrice();

    /** Makes a row exact near a price. A row must be filled at some price before it is read. */
    void fill(int block, int row, double price);

    /** The mean hour's least cost, with the price of its extraction. */
    double cost(int block, int row, double price);

    /** The extraction from all fields at that cost. */
    double extractionKw(int block, int row, double price);
}
