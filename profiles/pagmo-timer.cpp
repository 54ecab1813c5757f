// Times pagmo's algorithms, for `bench objectives --pagmo` and `bench one-speed --pagmo`.
// Build: g++ -O3 -march=native -std=c++17 -I/usr/include/eigen3 profiles/pagmo-timer.cpp -o pagmo-timer
//            -lpagmo -lboost_serialization
// Usage: pagmo-timer OBJECTIVES, for a solve of a function of OwnFunctions.java,
//     or pagmo-timer FAMILY VARIABLES, for the time to reach 1e-8 on a family of Classic.java.
// Prints a line for each algorithm: its name, and its milliseconds.

// The library makes its matrices with plain malloc. Under -march=native, Eigen would free them in another way.
#define EIGEN_MALLOC_ALREADY_ALIGNED 1

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <functional>
#include <limits>
#include <numeric>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/compass_search.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/moead.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/algorithms/xnes.hpp>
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

struct over {
    bool solved;
};

// One of the functions of Classic.java. It throws once it has met the target or spent its budget.
struct classic_function {
    vector_double origin;
    vector_double weights;
    std::vector<vector_double> rotation;
    bool rosenbrock = false;
    unsigned long *evaluations_left = nullptr;
    mutable vector_double z;

    static classic_function draw(const std::string &family, std::size_t variables, unsigned seed) {
        std::mt19937 random(seed);
        classic_function function;
        const bool ellipsoid = family == "rotated ellipsoid";
        function.rosenbrock = family == "rosenbrock";
        function.z.resize(variables);
        for (std::size_t j = 0; j < variables; j++) {
            const double share = static_cast<double>(j) / static_cast<double>(variables - 1);
            function.origin.push_back(std::uniform_real_distribution<>(-4, 4)(random));
            function.weights.push_back(ellipsoid ? std::pow(1e6, share) : 1);
            if (ellipsoid) {
                function.add_axis(random);
            }
        }
        return function;
    }

    void add_axis(std::mt19937 &random) {
        vector_double axis(z.size());
        std::generate(axis.begin(), axis.end(), [&] { return std::normal_distribution<>()(random); });
        for (const vector_double &earlier : rotation) {
            const double along = std::inner_product(axis.begin(), axis.end(), earlier.begin(), 0.0);
            for (std::size_t j = 0; j < axis.size(); j++) {
                axis[j] -= along * earlier[j];
            }
        }
        const double length = std::sqrt(std::inner_product(axis.begin(), axis.end(), axis.begin(), 0.0));
        for (double &value : axis) {
            value /= length;
        }
        rotation.push_back(axis);
    }

    vector_double fitness(const vector_double &x) const {
        for (std::size_t j = 0; j < z.size(); j++) {
            z[j] = rotation.empty() ? x[j] - origin[j] : 0;
        }
        for (std::size_t row = 0; row < rotation.size(); row++) {
            const double offset = x[row] - origin[row];
            for (std::size_t j = 0; j < z.size(); j++) {
                z[j] += offset * rotation[row][j];
            }
        }
        double sum = 0;
        for (std::size_t j = 0; j + (rosenbrock ? 1 : 0) < z.size(); j++) {
            const double off_valley = rosenbrock ? z[j] * (z[j] + 2) - z[j + 1] : 0;
            sum += 100 * off_valley * off_valley + weights[j] * z[j] * z[j];
        }
        if (sum <= 1e-8 || --*evaluations_left == 0) {
            throw over{sum <= 1e-8};
        }
        return {sum};
    }

    std::pair<vector_double, vector_double> get_bounds() const {
        return {vector_double(z.size(), -5), vector_double(z.size(), 5)};
    }
};

struct contender {
    const char *name;
    std::size_t population;
    std::function<pagmo::algorithm(unsigned)> make;
};

// Restarts the algorithm until the function ends the run, and returns whether it met the target.
bool solves(const contender &algorithm, classic_function function, unsigned seed) {
    unsigned long evaluations_left = 5000 * function.z.size();
    function.evaluations_left = &evaluations_left;
    try {
        for (;; seed += runs) {
            algorithm.make(seed).evolve(pagmo::population(function, algorithm.population, seed));
        }
    } catch (const over &end) {
        return end.solved;
    }
}

// Prints each algorithm that beats those before it: the time of all its runs over the number that met the target.
void time_one_objective(const std::string &family, std::size_t variables) {
    constexpr unsigned endless = 1000000;
    const auto usual = static_cast<std::size_t>(4 + 3 * std::log(variables));
    const std::vector<contender> contenders = {
        {"cmaes", usual, [](unsigned seed) {
             return pagmo::algorithm(pagmo::cmaes(endless, -1, -1, -1, -1, 0.2, 1e-12, 1e-12, false, false, seed));
         }},
        {"compass_search", 1, [](unsigned) {
             return pagmo::algorithm(pagmo::compass_search(endless, 0.1, 1e-12, 0.5));
         }},
        {"de", 20, [](unsigned seed) {
             return pagmo::algorithm(pagmo::de(endless, 0.5, 0.3, 6, 1e-12, 1e-12, seed));
         }},
        {"de", 20, [](unsigned seed) {
             return pagmo::algorithm(pagmo::de(endless, 0.7, 0.95, 8, 1e-12, 1e-12, seed));
         }},
        {"sade", 20, [](unsigned seed) {
             return pagmo::algorithm(pagmo::sade(endless, 2, 1, 1e-12, 1e-12, false, seed));
         }},
        {"xnes", usual, [](unsigned seed) {
             return pagmo::algorithm(pagmo::xnes(endless, -1, -1, -1, 0.2, 1e-12, 1e-12, false, false, seed));
         }},
    };
    double least = std::numeric_limits<double>::infinity();
    for (const contender &algorithm : contenders) {
        double milliseconds = 0;
        unsigned solved = 0;
        unsigned run = 0;
        // An algorithm is given up once it could not win even if its remaining runs took no time.
        for (; run < runs && milliseconds < least * (solved + runs - run); run++) {
            const classic_function function = classic_function::draw(family, variables, run);
            const std::clock_t start = std::clock();
            solved += solves(algorithm, function, run) ? 1 : 0;
            milliseconds += 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        }
        if (solved > 0 && milliseconds / solved < least) {
            least = milliseconds / solved;
            std::printf("pagmo-%s %.4f\n", algorithm.name, least);
        }
    }
}

} // namespace

int main(int argc, char **argv) {
    if (argc == 3) {
        time_one_objective(argv[1], std::stoul(argv[2]));
        return 0;
    }
    if (argc != 2) {
        std::fputs("Usage: pagmo-timer OBJECTIVES, or pagmo-timer FAMILY VARIABLES\n", stderr);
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
