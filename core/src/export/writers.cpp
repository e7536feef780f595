#include "export/writers.hpp"

#include "export/number_text.hpp"
#include "support/numeric.hpp"

#include <cmath>
#include <string_view>

namespace trunkline {
namespace {

constexpr std::size_t kLineWidth = 100;
constexpr std::size_t kLongestComment = 200;

/// Nothing in it can end a comment, and it is cut short between UTF-8 characters.
std::string asOneLine(std::string_view text) {
  std::string line;
  for (const unsigned char byte : text) {
    const bool continuesCharacter = (byte & 0xC0U) == 0x80U;
    if (line.size() >= kLongestComment + (continuesCharacter ? 3 : 0)) return line + "...";
    line += byte < ' ' || byte == 0x7F ? ' ' : static_cast<char>(byte);
  }
  return line;
}

const char* symbolOf(NamedProgram::Relation relation) {
  if (relation == NamedProgram::Relation::Equal) return "= ";
  return relation == NamedProgram::Relation::AtMost ? "<= " : ">= ";
}

/// What the two formats share.
class Writer {
public:
  Writer(const NamedProgram& program, std::string_view commentMark, std::string_view terminator)
      : program_(&program), commentMark_(commentMark), terminator_(terminator) {
    comment(program.heading);
  }

  void line(std::string_view text) {
    text_.append(text) += '\n';
    lineStart_ = text_.size();
  }

  void objective(std::string_view label) {
    std::vector<NamedProgram::Term> terms;
    for (int j = 0; j < sizeOf(program_->variables); ++j) {
      if (program_->variables[j].cost != 0) terms.push_back({j, program_->variables[j].cost});
    }
    if (terms.empty()) terms.push_back({0, 0});
    sum(label, terms);
    line(terminator_);
  }

  /// Every row has a name, without which lp_solve would take a row of one variable for a bound.
  void rows() {
    for (const NamedProgram::Block& block : program_->blocks) {
      if (block.rows.empty()) continue;
      line("");
      comment(block.comment);
      for (const NamedProgram::Row& row : block.rows) {
        sum(row.name, row.terms);
        word(symbolOf(row.relation) + numberText(row.limit));
        line(terminator_);
      }
    }
  }

  void binaries(std::string_view keyword) {
    bool isFirst = true;
    for (const NamedProgram::Variable& variable : program_->variables) {
      if (!variable.isBinary) continue;
      if (isFirst) {
        line("");
        line(keyword);
      }
      isFirst = false;
      word(variable.name);
    }
    if (!isFirst) line(terminator_);
  }

  [[nodiscard]] std::string finish() && { return std::move(text_); }

private:
  void comment(const std::vector<std::string>& lines) {
    for (const std::string& text : lines) line(std::string(commentMark_) + " " + asOneLine(text));
  }

  void word(const std::string& text) {
    if (text_.size() - lineStart_ + text.size() >= kLineWidth) {
      line("");
      text_ += "   ";
    }
    text_.append(" ").append(text);
  }

  void sum(std::string_view label, const std::vector<NamedProgram::Term>& terms) {
    text_.append(label) += ':';
    const char* plus = "";
    for (const auto& [variable, coefficient] : terms) {
      std::string term = coefficient < 0 ? "- " : plus;
      if (std::abs(coefficient) != 1) term += numberText(std::abs(coefficient)) + " ";
      word(term + program_->variables[variable].name);
      plus = "+ ";
    }
  }

  const NamedProgram* program_;
  std::string_view commentMark_;
  std::string_view terminator_;
  std::string text_;
  std::size_t lineStart_ = 0;
};

} // namespace

std::string inLpSolveFormat(const NamedProgram& program) {
  Writer writer(program, "//", ";");
  writer.line("");
  writer.objective("min");
  writer.rows();
  writer.binaries("bin");
  return std::move(writer).finish();
}

std::string inCplexFormat(const NamedProgram& program) {
  Writer writer(program, "\\", "");
  writer.line("\nMinimize");
  writer.objective("value");
  writer.line("\nSubject To");
  writer.rows();
  writer.binaries("Binary");
  writer.line("\nEnd");
  return std::move(writer).finish();
}

} // namespace trunkline
