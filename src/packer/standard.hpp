// The words of the language and its library that could pass for a program's own.
#pragma once

#include <algorithm>
#include <regex>
#include <string>
#include <string_view>

#include "packer/tokens.hpp"

namespace antenas::packer {

constexpr std::string_view kKeywords = R"(
    alignas alignof and asm bitand bitor break case catch class compl const const_cast constexpr
    continue decltype default delete do dynamic_cast else enum explicit extern false final for friend
    goto if inline mutable namespace new noexcept not nullptr operator or override private protected
    public reinterpret_cast return sizeof static static_assert static_cast struct switch template
    this thread_local throw true try typedef typeid typename union using virtual volatile while xor )";

// Of the containers, strings, streams, numbers, clocks, generators and utilities. Then the
// functions that a `using namespace std` is likeliest to set beside a program's own.
constexpr std::string_view kMembers = R"(
    all any append apply assign at back bad base before_begin begin bucket bucket_count c_str capacity
    cbegin cend clear close code compare const_iterator copy count crbegin crend data
    difference_type digits discard duration emplace emplace_after emplace_back emplace_front
    emplace_hint empty end entropy eof epsilon equal_range erase erase_after extract fail fill find
    find_first_not_of find_first_of find_last_not_of find_last_of flags flip flush front gcount
    generate get getline good has_value ignore imag index infinity insert insert_after
    insert_or_assign is_open is_transparent iterator iterator_category key key_type length load
    load_factor lock lower_bound mapped mapped_type max max_load_factor max_size mean merge message
    min name none now open param peek period pointer pop pop_back pop_front position precision prefix
    probabilities push push_back push_front put putback rbegin rdbuf read real reference rehash release
    remove remove_if remove_prefix remove_suffix rend rep replace reserve reset resize result_type
    reverse rfind seed seekg set setf shift shrink_to_fit size size_type sort splice stddev store str
    substr suffix sum swap sync sync_with_stdio tellg test tie time_point time_since_epoch to_string
    to_ullong to_ulong top try_emplace type unget unique unlock upper_bound use_count value value_or
    value_type what width write zero
    abs ceil clamp distance div exp floor gcd hypot lcm log pow round sqrt )";

constexpr std::string_view kBuiltInTypes =
    " auto bool char char16_t char32_t double float int long short signed unsigned void wchar_t ";
constexpr std::string_view kFields = " first second quot rem ptr ec inserted matched ";

[[nodiscard]] inline bool isListed(const std::string& word, std::string_view list) {
  return std::min(list.find(" " + word + " "), list.find(" " + word + "\n")) < list.size();
}

[[nodiscard]] inline bool isIdentifier(const std::string& token) {
  return isName(token) && !isListed(token, kKeywords) && !isListed(token, kBuiltInTypes);
}

// Whether the program may ask what a type is, or what it can do.
[[nodiscard]] inline bool inspectsTypes(const Tokens& code) {
  static const std::regex kQuestion(
      R"((is|has)_\w+|enable_if\w*|void_t|declval|requires|offsetof)");
  const auto isSignature = [](const std::string& one, const std::string& next) {
    return isAmong(one, {"->", "<", ","}) && next == "decltype";
  };
  const auto asks = [](const std::string& token) { return std::regex_match(token, kQuestion); };
  return std::any_of(code.begin(), code.end(), asks) ||
         std::adjacent_find(code.begin(), code.end(), isSignature) != code.end();
}

}  // namespace antenas::packer
