#include "search/trace_recorder.hpp"

namespace trunkline {
namespace {

std::size_t count(const Facility& facility) {
  return facility.nodes.size() + 3 * facility.segments.size();
}
std::size_t count(const PointStep& step) { return count(step.point); }
std::size_t count(const CandidateStep& step) { return count(step.facility); }
std::size_t count(const SubmodularStep& step) { return count(step.facility); }
std::size_t count(const DominatingSetStep& step) { return 3 * step.points.size(); }
std::size_t count(const TableStep& step) { return 4 * step.g.size(); }
std::size_t count(const BranchStep& step) { return step.found ? count(*step.found) : 0; }
std::size_t count(const DemandStep& step) { return step.demands.size(); }
std::size_t count(const LpStep& step) {
  return 3 * step.pieces.size() + step.costs.size() + 2 * step.ranks.size() + count(step.repaired);
}

} // namespace

std::int64_t TraceRecorder::numbersIn(const Step& step) {
  return static_cast<std::int64_t>(std::visit([](const auto& kind) { return count(kind); }, step));
}

} // namespace trunkline
