#pragma once

// Solvers' tolerances are absolute, about 1e-7, and suit numbers near 1. Metres times people are
// far from that, so lengths and costs each get a unit of their own.

#include "export/named_program.hpp"

namespace trunkline {

/// Restates variables and rows in units that are powers of ten, and names those in the heading. The
/// objective keeps its value. O(terms).
void scale(NamedProgram& program);

} // namespace trunkline
