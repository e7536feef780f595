#include "search/agenda.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

constexpr std::size_t kQueueBytes = 128 << 20;
constexpr std::size_t kOverheadPerTask = 256;
constexpr int kTasksBeforeLoosening = 2000;

} // namespace

Agenda::Agenda(Search& search, std::size_t bytesPerTask)
    : search_(&search), largestQueue_(kQueueBytes / (kOverheadPerTask + bytesPerTask)) {}

bool Agenda::runsLater(const Task& a, const Task& b) {
  return a.bound > b.bound || (a.bound == b.bound && a.number < b.number);
}

void Agenda::add(double bound, Branch branch, std::function<void()> work) {
  Task task{std::max(bound, runningBound_), ++added_, running_, branch, std::move(work)};
  if (task.bound >= cutoff() && !search_->isTracing()) return;
  if (dive_.empty() && queue_.size() < largestQueue_) {
    queue_.push_back(std::move(task));
    std::push_heap(queue_.begin(), queue_.end(), runsLater);
  } else {
    task.lowestBeneath =
        std::min(task.bound, dive_.empty() ? kInfinity : dive_.back().lowestBeneath);
    dive_.push_back(std::move(task));
  }
}

void Agenda::raiseRunningBound(double bound) {
  runningBound_ = std::max(runningBound_, bound);
  raiseBound(runningBound_);
}

void Agenda::abandon(double bound) {
  abandoned_ = std::min(abandoned_, std::max(bound, runningBound_));
}

void Agenda::offer(double value, std::function<Facility()> makeFacility) {
  if (value >= value_) return;
  value_ = value;
  makeBest_ = std::move(makeFacility);
  isBestNew_ = true;
}

bool Agenda::shouldStop() {
  if (search_->isReportDue()) handOverBest();
  return search_->shouldStop();
}

void Agenda::run() {
  while (!queue_.empty() || !dive_.empty()) {
    raiseBound(kInfinity);
    const Task task = takeNext();
    if (task.bound >= cutoff()) {
      record(task, BranchStep::Fate::Pruned, false);
      continue;
    }
    runTask(task);
    if (search_->isStopped()) break;
  }
  raiseBound(kInfinity);
  handOverBest();
}

void Agenda::runTask(const Task& task) {
  if (++search_->statistics().nodes == kTasksBeforeLoosening) loosenCutoff();
  running_ = task.number;
  runningBound_ = task.bound;
  const std::int64_t addedBefore = added_;
  const double valueBefore = value_;
  if (!shouldStop()) task.work();
  auto fate = added_ > addedBefore ? BranchStep::Fate::Branched : BranchStep::Fate::Settled;
  if (search_->isStopped()) {
    abandon(task.bound);
    fate = BranchStep::Fate::Stopped;
  }
  record(task, fate, value_ < valueBefore);
}

void Agenda::record(const Task& task, BranchStep::Fate fate, bool hasImproved) {
  search_->record([&] {
    BranchStep step{static_cast<int>(task.number), {}, task.branch, task.bound, fate, value_, {}};
    if (task.parent > 0) step.parent = static_cast<int>(task.parent);
    if (hasImproved) step.found = makeBest_();
    return step;
  });
}

Agenda::Task Agenda::takeNext() {
  if (dive_.empty()) std::pop_heap(queue_.begin(), queue_.end(), runsLater);
  std::vector<Task>& source = dive_.empty() ? queue_ : dive_;
  Task task = std::move(source.back());
  source.pop_back();
  return task;
}

double Agenda::lowestWaiting() const {
  return std::min(queue_.empty() ? kInfinity : queue_.front().bound,
                  dive_.empty() ? kInfinity : dive_.back().lowestBeneath);
}

void Agenda::raiseBound(double ofRunningTask) {
  search_->raiseBound(std::min({cutoff(), abandoned_, ofRunningTask, lowestWaiting()}));
}

void Agenda::handOverBest() {
  if (std::exchange(isBestNew_, false)) search_->offer(makeBest_());
}

} // namespace trunkline
