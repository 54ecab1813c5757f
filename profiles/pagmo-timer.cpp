// Times pagmo's algorithms on the functions of OwnFunctions.java, for `bench objectives --pagmo`.
// Build: g++ -O3 -march=native -std=c++17 profiles/pagmo-timer.cpp -o pagmo-timer -lpagmo -lboost_serialization
// Usage: pagmo-timer OBJECTIVES. Prints a line for each algorithm: its name, and the median milliseconds of a solve.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <string>
#include <utility>
#include <vector>

#include <pagmo/algorithms/moead.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

namespace {

using pagmo::vector_double;

constexpr unsigned population_size = 100;
constexpr unsigned generations = 199; // and the first population: 20,000 evaluations
constexpr unsigned runs = 5;

struct own_function {
    std::size_t objectives = 2;

    vector_double fitness(const vector_double &x) const { return objectives == 2 ? zdt1(x) : dtlz2(x); }

    std::size_t get_nobj() const { return objectives; }

    std::pair<vector_double, vector_double> get_bounds() const {
        const std::size_t variables = objectives == 2 ? 30 : objectives + 9;
        return {vector_double(variables, 0), vector_double(variables, 1)};
    }

    static vector_double zdt1(const vector_double &x) {
        double sum = 0;
        for (std::size_t i = 1; i < x.size(); i++) {
            sum += x[i];
        }
        const double g = 1 + 9 * sum / static_cast<double>(x.size() - 1);
        return {x[0], g * (1 - std::sqrt(x[0] / g))};
    }

    vector_double dtlz2(const vector_double &x) const {
        vector_double f(objectives);
        double radius = 1;
        for (std::size_t i = objectives - 1; i < x.size(); i++) {
            radius += (x[i] - 0.5) * (x[i] - 0.5);
        }
        for (std::size_t i = 0; i + 1 < objectives; i++) {
            const double share = radius / (1 + x[i] * x[i]);
            f[objectives - 1 - i] = share * 2 * x[i];
            radius = share * (1 - x[i] * x[i]);
        }
        f[0] = radius;
        return f;
    }
};

template <typename Make>
double median_milliseconds(std::size_t objectives, Make make) {
    std::vector<double> times;
    for (unsigned seed = 1; seed <= runs; seed++) {
        const std::clock_t start = std::clock();
        make(seed).evolve(pagmo::population(own_function{objectives}, population_size, seed));
        times.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::sort(times.begin(), times.end());
    return times[runs / 2];
}

} // namespace

int main(int argc, char **argv) {
    if (argc != 2) {
        std::fputs("Usage: pagmo-timer OBJECTIVES\n", stderr);
        return 2;
    }
    const std::size_t objectives = std::stoul(argv[1]);
    // Its default grid of weights exists only for some sizes of population.
    const auto moead = [](unsigned seed) {
        return pagmo::moead(generations, "low discrepancy", "tchebycheff", 20, 1, 0.5, 20, 0.9, 2, true, seed);
    };
    const auto nsga2 = [](unsigned seed) { return pagmo::nsga2(generations, 0.95, 10, 0.01, 50, seed); };
    std::printf("pagmo-moead %.3f\n", median_milliseconds(objectives, moead));
    std::printf("pagmo-nsga2 %.3f\n", median_milliseconds(objectives, nsga2));
}
