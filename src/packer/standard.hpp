// The words of the language and its library that could pass for a program's own.
#pragma once

#include <algorithm>
#include <regex>
#include <string_view>

#include "packer/tokens.hpp"

namespace antenas::packer {

constexpr std::string_view kKeywords = R"(
    alignas alignof and asm bitand bitor break case catch class compl const const_cast constexpr
    continue decltype default delete do dynamic_cast else enum explicit extern false final for friend
    goto if inline mutable namespace new noexcept not nullptr operator or override private protected
    public reinterpret_cast return sizeof static static_assert static_cast struct switch template
    this thread_local throw true try typedef typeid typename union using virtual volatile while xor)";

// Of the containers, strings, streams, numbers, clocks, generators and utilities.
constexpr std::string_view kMembers = R"(
    all any append apply assign at back bad base before_begin begin bucket bucket_count c_str capacity
    cbegin cend clear close code compare const_iterator contains copy count crbegin crend data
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
    value_type what width write zero)";

// Such as int and auto.
[[nodiscard]] inline bool isBuiltInType(std::string_view token) {
  return isAmong(token, {"auto", "bool", "char", "char16_t", "char32_t", "double", "float", "int",
                         "long", "short", "signed", "unsigned", "void", "wchar_t"});
}

[[nodiscard]] inline bool isKeyword(std::string_view token) {
  static const auto kWords = split(kKeywords);
  return std::count(kWords.begin(), kWords.end(), token) > 0 || isBuiltInType(token);
}

// A function or a type that a standard class has, or that the library looks for in others.
[[nodiscard]] inline bool isStandardMember(std::string_view token) {
  static const auto kWords = split(kMembers);
  return std::count(kWords.begin(), kWords.end(), token) > 0;
}

// Such as the `first` of a pair.
[[nodiscard]] inline bool isStandardField(std::string_view token) {
  return isAmong(token, {"first", "second", "quot", "rem", "ptr", "ec", "inserted", "matched"});
}

// Such as assert and INT64_C.
[[nodiscard]] inline bool mayBeMacro(std::string_view token) {
  static const std::regex kMacro("[A-Z][A-Z_0-9]{2,}|assert|offsetof");
  return std::regex_match(token.begin(), token.end(), kMacro);
}

}  // namespace antenas::packer
